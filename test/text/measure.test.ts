import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import fc from 'fast-check'
import { create, type Font } from 'fontkit'
import { describe, expect, test } from 'vitest'
import { measure, measureWithin } from '../../src-shared/text/index.ts'
import { graphemes } from '../../src-shared/text/width.ts'

const open = (file: string) =>
  create(readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/${file}`))) as Font

describe('measure', () => {
  test.each([
    ['box', false, 13, '400Regular/Inter_400Regular.ttf'],
    ['title', false, 13, '600SemiBold/Inter_600SemiBold.ttf'],
    ['label', true, 11, '600SemiBold/Inter_600SemiBold.ttf'],
  ] as const)('a %s is as wide as the font sets it', (role, bold, size, file) => {
    const font = open(`inter/${file}`)
    for (const text of ['pump', 'flow rate 50%', 'Größenänderung', 'насос', 'Ψυκτικό', 'máy bơm']) {
      const exact = (font.layout(text).advanceWidth * size) / font.unitsPerEm
      expect(measure(text, role, bold).width).toBeGreaterThanOrEqual(exact)
      expect(measure(text, role, bold).width).toBeLessThan(1.05 * exact + 2)
    }
  })

  test.each([
    [false, '400Regular/Arimo_400Regular.ttf'],
    [true, '700Bold/Arimo_700Bold.ttf'],
  ])('leaves room for the widths of Arial too (bold: %s)', (bold, file) => {
    const font = open(`arimo/${file}`)
    for (let code = 0x21; code < 0x7f; code++) {
      const text = String.fromCharCode(code).repeat(12)
      const exact = (font.layout(text).advanceWidth * 13) / font.unitsPerEm
      expect(measure(text, 'box', bold).width, text).toBeGreaterThanOrEqual(exact)
    }
  })

  test('drops the spaces that SVG would', () => {
    expect(measure(' two  spaces ', 'box', false)).toEqual(measure('two spaces', 'box', false))
  })

  test('wraps evenly at spaces', () => {
    expect(measure('report the position of every valve', 'label', false)).toMatchObject({
      lines: ['report the position', 'of every valve'],
      height: 28,
    })
  })

  test('honours line breaks', () => {
    expect(measure('one\n\ntwo', 'box', false).lines).toEqual(['one', '', 'two'])
  })

  test('keeps typed lines that it would otherwise wrap, up to a generous width', () => {
    const line = 'the pressure at the outlet of the second pump'
    expect(measure(line, 'box', false).lines).toHaveLength(2)
    expect(measure(`${line}\n[bar]`, 'box', false).lines).toEqual([line, '[bar]'])
    expect(measure(`${line} ${line}\n[bar]`, 'box', false).lines).toHaveLength(3)
  })

  test.each([
    ['AbstractAuthentication', 'ProviderFactoryBean'],
    ['org.example.billing.', 'InvoiceRepositoryImpl'],
    ['maximum_allowed_', 'pressure_at_the_outlet'],
    ['https://example.org/', 'manuals/feed-pumps'],
    ['release_candidate_', '10.200.3000.40000'],
  ])('keeps an identifier whole, or for want of room breaks it between %s and %s', (...lines) => {
    expect(measure(lines.join(''), 'box', false).lines).toEqual([lines.join('')])
    expect(measureWithin(lines.join(''), 'box', false, 180)).toEqual(lines)
  })

  test('leaves no scrap on a line of its own beside a long name, and breaks a very long one', () => {
    expect(measure('plant::FeedwaterPressureController< T >', 'box', false).lines).toHaveLength(1)
    const lines = ['org.example.waterworks.northern_district.', 'sluices.SluiceGateControllerFactoryProvider']
    expect(measure(lines.join(''), 'box', false).lines).toEqual(lines)
  })

  test('leaves no punctuation at the start of a line', () => {
    const { lines } = measure('anticonstitutionnellement ? extraordinairement !', 'box', false, 100)
    expect(lines).toEqual(['anticonstitutionnellement ?', 'extraordinairement !'])
  })

  test('keeps a name whole that nearly fits, and breaks an endless one', () => {
    expect(measure('AuthenticationProviderFactory', 'box', false).lines).toHaveLength(1)
    const { width, height } = measure('m'.repeat(2000), 'box', false)
    expect(width / height).toBeGreaterThan(1)
    expect(width / height).toBeLessThan(3)
  })

  test('breaks Japanese between characters, but not before a full stop', () => {
    const { lines } = measure('冷却水の流量を毎秒確認する。異常があれば、すぐに停止する。', 'label', false)
    expect(lines.length).toBeGreaterThan(1)
    expect(lines.filter((line) => /^[。、]/.test(line))).toEqual([])
  })

  test('never breaks within a grapheme', () => {
    const family = '👨‍👩‍👧'
    expect(new Set(measure(family.repeat(40), 'box', false).lines.flatMap(graphemes))).toEqual(new Set([family]))
  })

  test('gives a combining mark no width', () => {
    expect(measure('e\u0301', 'box', false).width).toBe(measure('e', 'box', false).width)
  })

  test('shows control characters and lone surrogates as U+FFFD', () => {
    expect(measure('a\u001b[0m\ud800\tb', 'box', false).lines).toEqual(['a\ufffd[0m\ufffd b'])
  })

  test('any label gets whole pixels and room for each code point, and loses nothing', () => {
    const texts = fc.string({ unit: fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom(' ', '\n', '\u0301')) })
    fc.assert(
      fc.property(texts, (text) => {
        const { lines, width, height } = measure(text, 'label', false)
        expect(Number.isInteger(width) && Number.isInteger(height)).toBe(true)
        expect(width * height).toBeGreaterThanOrEqual(30 * [...text].length)
        expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''))
      }),
      { seed: 1 },
    )
  })
})
