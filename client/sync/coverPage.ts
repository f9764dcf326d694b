const NOTE = 'You have signed out in another tab. This tab goes on once you sign in again.';

/** Hides all that the tab shows, at once and without React. Returns the function that shows it again. */
export function coverPage(): () => void {
  const { body, title } = document;
  const note = Object.assign(document.createElement('p'), { textContent: NOTE });
  body.style.display = 'none';
  body.before(note);
  document.title = 'Lockstep';
  return () => {
    note.remove();
    body.style.display = '';
    document.title = title;
  };
}
