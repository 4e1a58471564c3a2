// Finds the shortest way from Ashby to Fenwick with Dijkstra's algorithm, and gets it wrong: the answer is 16 km.
// The bug is planted, and docs/debugging.md finds it by searching the log.
import { appendFileSync, writeFileSync } from 'node:fs'
import { createLogger, jsonLines, logArray, logElement } from 'limner/log'

const TOWNS = [
  { name: 'Ashby', x: 50, y: 130 },
  { name: 'Brill', x: 200, y: 40 },
  { name: 'Corfe', x: 200, y: 220 },
  { name: 'Denby', x: 380, y: 40 },
  { name: 'Elham', x: 380, y: 220 },
  { name: 'Fenwick', x: 530, y: 130 },
]

/** Two towns by their indices, and the kilometres between them. */
const ROADS = [
  [0, 1, 4],
  [0, 2, 5],
  [1, 3, 11],
  [2, 3, 6],
  [2, 4, 8],
  [3, 5, 5],
  [4, 5, 9],
]

/** `dist` holds only numbers. The context closure `nameOf` lets `dist[3]` answer to a search for Denby. */
const logDistances = logArray(logElement((_km, nameOf, town) => ({ names: [nameOf(town)] })))

function shortestDistances(start, log, nameOf) {
  const dist = TOWNS.map((_, town) => (town === start ? 0 : Infinity))
  const waiting = [start]
  const settled = new Set()

  while (waiting.length > 0) {
    const [from] = waiting.sort((a, b) => dist[b] - dist[a]).splice(-1)
    settled.add(from)
    log.group(`step ${settled.size}`, (log) => {
      log.info('settled {from} at {km} km', { from, km: dist[from] }, { names: [nameOf(from)] })
      for (const { to, length } of roadsFrom(from).filter(({ to }) => !settled.has(to))) {
        const [offer, best] = [dist[from] + length, dist[to]]
        const isBetter = best === Infinity
        const head = { ty: 'Offer', names: [nameOf(from), nameOf(to)], fields: { gain: best - offer } }
        log.debug(
          '{from} to {to}: {verdict} {offer} against {best}',
          { from, to, verdict: isBetter ? 'took' : 'refused', offer, best },
          head,
        )
        if (isBetter) dist[to] = offer
        if (!waiting.includes(to)) waiting.push(to)
      }
      // Both go on changing, so they are recorded as they are now.
      log.now.value('dist', dist, logDistances, nameOf)
      log.now.svg('map', () => drawMap(dist, settled))
    })
  }
  return dist
}

function roadsFrom(town) {
  return ROADS.filter(([a, b]) => a === town || b === town).map(([a, b, length]) => ({
    to: a === town ? b : a,
    length,
  }))
}

/** Each town answers to the name in its `data-id`. */
function drawMap(dist, settled) {
  const roads = ROADS.map(([from, to, length]) => {
    const [a, b] = [TOWNS[from], TOWNS[to]]
    return `<line x1="${a.x}" y1="${a.y}" x2="${b.x}" y2="${b.y}" stroke="#8a94a0" stroke-width="2"/>
      <text x="${(a.x + b.x) / 2 - 6}" y="${(a.y + b.y) / 2 - 10}" fill="#788491">${length}</text>`
  })
  const towns = TOWNS.map(
    ({ name, x, y }, town) => `<g data-id="${name}">
      <rect x="${x - 40}" y="${y - 24}" width="80" height="48" rx="10" fill="${settled.has(town) ? '#cfe8d5' : '#fff'}" stroke="#39424e"/>
      <text x="${x}" y="${y - 3}" fill="#1c2430">${name}</text>
      <text x="${x}" y="${y + 15}" fill="#1c2430">${dist[town] === Infinity ? '∞' : `${dist[town]} km`}</text></g>`,
  )
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 580 260" font-family="sans-serif" font-size="14" text-anchor="middle">
    ${roads.join('')}${towns.join('')}</svg>`
}

const file = process.argv[2] ?? 'route.jsonl'
writeFileSync(file, '')
const log = createLogger({ drain: jsonLines((text) => appendFileSync(file, text), { live: true }) })
const dist = log.stage('search', (log) => shortestDistances(0, log, (town) => TOWNS[town].name))
console.log(`Ashby to Fenwick: ${dist[5]} km. The log is in ${file}.`)
