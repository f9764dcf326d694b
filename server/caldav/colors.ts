import { COLORS, type Color } from '../../client/domain/rows';

const HEX: Record<Color, string> = {
  blue: '#1C7ED6',
  teal: '#15AABF',
  green: '#37B24D',
  yellow: '#F5C400',
  orange: '#FD7E14',
  red: '#F03E3E',
  pink: '#E64980',
  purple: '#AE3EC9',
  grey: '#868E96',
};

/** A colour whose channels are closer together than this has no hue to speak of. */
const LEAST_CHROMA = 32;

export function hexOf(color: Color): string {
  return `${HEX[color]}FF`;
}

/** Returns the project colour with the nearest hue, or undefined unless the text is `#RRGGBB[AA]`. */
export function nearestColor(hex: string): Color | undefined {
  if (!/^#([\da-f]{2}){3,4}$/i.test(hex)) return undefined;
  const hue = hueOf(hex);
  if (hue === null) return 'grey';
  const distanceTo = (color: Color) => {
    const other = hueOf(HEX[color]);
    return other === null ? Infinity : 180 - Math.abs(Math.abs(other - hue) - 180);
  };
  return COLORS.reduce((best, color) => (distanceTo(color) < distanceTo(best) ? color : best));
}

/** Returns an angle from -180 to 180 degrees, or null for a grey. */
function hueOf(hex: string): number | null {
  const [red = 0, green = 0, blue = 0] = Buffer.from(hex.slice(1, 7), 'hex');
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < LEAST_CHROMA) return null;
  return (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
}
