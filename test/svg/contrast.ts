const luminance = (colour: string) =>
  [0.2126, 0.7152, 0.0722].reduce((sum, weight, channel) => {
    const value = parseInt(colour.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
  }, 0.05)

/** Of two colours as `#rrggbb`, by WCAG's formula. */
export const contrast = (a: string, b: string) => Math.exp(Math.abs(Math.log(luminance(a) / luminance(b))))
