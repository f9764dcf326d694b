// A hand presses a spot, not an element, and takes its time about it.

export const row = (page, title) =>
  page
    .locator('[data-task]')
    .filter({ has: page.getByRole('checkbox', { name: title, exact: true }) })
    .first();
export const option = (page, name) => page.getByRole('option', { name }).first();

/** Returns a spot in an element, given as shares of its width and height. */
export async function spotIn(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

/** Holds the mouse button down for 100 ms, during which the page may move. */
export async function press(locator, ...shares) {
  const { x, y } = await spotIn(locator, ...shares);
  await locator.page().mouse.click(x, y, { delay: 100 });
}

export async function tap(locator, ...shares) {
  const { x, y } = await spotIn(locator, ...shares);
  await locator.page().touchscreen.tap(x, y);
}

/** The taps carry their own times, so that a slow machine does not draw them apart. */
export async function doubleTap(locator) {
  const input = await locator.page().context().newCDPSession(locator.page());
  const [spot, start] = [await spotIn(locator), Date.now() / 1000];
  for (const [step, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
    const touchPoints = type === 'touchStart' ? [spot] : [];
    await input.send('Input.dispatchTouchEvent', {
      type,
      touchPoints,
      timestamp: start + step * 0.05,
    });
  }
}

export async function dragTo(from, to, down = 0.5) {
  await dragBetween(from.page(), await spotIn(from, 0.3), await spotIn(to, 0.3, down));
}

/** Drags from one spot to another with the mouse. */
export async function dragBetween(page, start, end) {
  const { mouse } = page;
  await mouse.move(start.x, start.y);
  await mouse.down();
  await mouse.move((start.x + end.x) / 2, (start.y + end.y) / 2, { steps: 2 });
  // Just after a page load, the code for dragging may still be on its way.
  await page.locator('body[data-dragging]').waitFor();
  await mouse.move(end.x, end.y, { steps: 2 });
  await mouse.up();
}

/** Holds a finger on an element until it lifts, and then drags it to a spot. */
export async function holdAndDrag(locator, end) {
  const page = locator.page();
  const input = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    input.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', await spotIn(locator));
  await page.locator('[data-lifted]').waitFor();
  await touch('touchMove', end);
  await touch('touchEnd');
}

/** Moves a finger from the middle of an element, and lifts it. */
export async function swipe(locator, right, down = 4) {
  const input = await locator.page().context().newCDPSession(locator.page());
  const touch = (type, ...touchPoints) =>
    input.send('Input.dispatchTouchEvent', { type, touchPoints });
  const { x, y } = await spotIn(locator);
  await touch('touchStart', { x, y });
  // All are sent at once, so that a slow machine does not turn the swipe into a long press.
  await Promise.all(
    [0.25, 0.5, 1].map((share) =>
      touch('touchMove', { x: x + right * share, y: y + down * share }),
    ),
  );
  await touch('touchEnd');
}

/** Types into the picker that is open, and takes its first choice. */
export async function typeAndPick(page, text) {
  await page.keyboard.type(`${text}\n`);
}
