// Graphviz itself is the judge of what a text means.
import { Graphviz } from '@hpcc-js/wasm-graphviz'
import { colord } from 'colord'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fuzz } from '../fuzz/fuzz.ts'
import { read } from './read.ts'
import { wellFormed } from './texts.ts'

const graphviz = await Graphviz.load()
const layOut = (text: string) => JSON.parse(graphviz.layout(text, 'json', 'dot'))

const letters = (text: string) => [...text.replace(/\s/g, '')].sort().join('')
const shown = (thing) =>
  letters(
    ['_ldraw_', '_hldraw_']
      .flatMap((key) => thing[key] ?? [])
      .map(({ text }) => text ?? '')
      .join(''),
  )

function asGraphviz(text: string) {
  const graph = layOut(text)
  const { objects = [], edges = [] } = graph
  // Now and then Graphviz fails to route an edge, and so shows nothing of it.
  fc.pre(edges.every((edge) => edge._draw_))
  // Outer clusters come first.
  const clusters = objects.filter((object) => object.bb && object.name.startsWith('cluster') && object.nodes)
  const clusterOf = (node) => clusters.findLast((cluster) => cluster.nodes.includes(node._gvid))?.name ?? null
  return {
    title: shown(graph),
    clusters: clusters.map((cluster) => `${cluster.name} ${shown(cluster)}`).sort(),
    nodes: objects
      .filter(({ pos }) => pos)
      .map((node) => [node.name, shown(node), clusterOf(node), node.shape === 'diamond']),
    edges: edges
      .map((edge) =>
        [
          objects[edge.tail].name,
          objects[edge.head].name,
          shown(edge),
          !!edge._hdraw_,
          !!edge._tdraw_,
          edge.style === 'dashed',
        ].join(),
      )
      .sort(),
  }
}

function asLimner(text: string) {
  const { boxes, arrows, errors } = read(text)
  expect(errors).toEqual([])
  const nameOf = (id: string | null) => id?.replace(/~\d+$/, '') ?? null
  const isCluster = ({ id }) => id.startsWith('cluster')
  return {
    title: letters(boxes.find(({ caption }) => caption)?.label ?? ''),
    clusters: boxes
      .filter(isCluster)
      .map(({ id, label }) => `${nameOf(id)} ${letters(label)}`)
      .sort(),
    nodes: boxes
      .filter((box) => !isCluster(box) && !box.caption)
      .map(({ id, label, parent, shape }) => [id, letters(label), nameOf(parent), shape === 'diamond']),
    edges: arrows
      .map(({ from, to, labels, head, tail, styles }) =>
        [
          from,
          to,
          letters(labels.map(({ text }) => text).join('')),
          head !== 'none',
          tail !== 'none',
          styles.includes('dashed'),
        ].join(),
      )
      .sort(),
  }
}

fuzz(
  'a generated text means what it means to Graphviz',
  fc.property(wellFormed, (text) => void expect(asLimner(text)).toEqual(asGraphviz(text))),
  100,
)

test('colours are those of Graphviz, to within 8 in 255 for the shades of X11', () => {
  const names = 'green gray Grey75 gray0 maroon purple navyblue webgreen x11gray lightgoldenrod2 cadetblue1 red3 wheat4'
  const others = ['#1a2B3c', '0.6 0.5 0.9', '.1,1,.5', '/blues9/3', '/set312/12', '/svg/green', '/x11/green', '//green']
  const nodes = [...names.split(' '), ...others].map((colour) => `"${colour}" [color="${colour}"]`)
  const text = `digraph { ${nodes.join(' ')} scheme [colorscheme=spectral11, color=4] }`
  const { box, diagnostics } = read(text)
  expect(diagnostics).toEqual([])
  for (const { name, _draw_ } of layOut(text).objects) {
    const [ours, theirs] = [box[name].colours!.line!, _draw_[0].color].map((colour) => colord(colour).toRgb())
    for (const channel of 'rgb')
      expect(Math.abs(ours[channel] - theirs[channel]), name).toBeLessThanOrEqual(/[a-z][1-4]$/.test(name) ? 8 : 1)
  }
})
