/** A page that is served over plain HTTP has no clipboard, so it shows the text to copy by hand. */
export function copyText(text: string): void {
  const show = () => prompt('Copy this', text);
  if (isSecureContext) navigator.clipboard.writeText(text).catch(show);
  else show();
}
