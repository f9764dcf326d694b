import { useLingui } from '@lingui/react/macro';

/** A page that is served over plain HTTP has no clipboard, so it shows the text to copy by hand. */
export function useCopyText(): (text: string) => void {
  const { t } = useLingui();
  return (text) => {
    const show = () => prompt(t`Copy this`, text);
    if (isSecureContext) navigator.clipboard.writeText(text).catch(show);
    else show();
  };
}
