<main><h1>Limner</h1></main>
