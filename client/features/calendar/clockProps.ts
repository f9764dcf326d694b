/** Returns the attributes by which `clock.module.css` knows a number of minutes, to the nearest five. */
export function clockProps(minutes: number): { 'data-hour': number; 'data-minute': number } {
  const rounded = Math.round(minutes / 5) * 5;
  return { 'data-hour': Math.floor(rounded / 60), 'data-minute': rounded % 60 };
}
