/** Hides all that the tab shows, at once and without React. Returns the function that shows it again. */
export function coverPage(reason: string): () => void {
  const { body, title } = document;
  const note = Object.assign(document.createElement('p'), { textContent: reason });
  body.style.display = 'none';
  body.before(note);
  document.title = 'Lockstep';
  return () => {
    note.remove();
    body.style.display = '';
    document.title = title;
  };
}
