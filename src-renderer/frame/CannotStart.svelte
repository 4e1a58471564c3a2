<script lang="ts">
  const { reason }: { reason: string } = $props()
</script>

<main role="alert">
  <h1>Limner could not start</h1>
  <p>{reason}</p>
</main>

<style>
  main {
    max-width: 420px;
    margin: auto;
    text-align: center;
  }

  h1 {
    margin-bottom: 8px;
    font-size: 15px;
  }
</style>
