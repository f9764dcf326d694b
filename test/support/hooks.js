const afterTest = [];
const afterRun = [];

/** Runs when the current test ends, last added first. A clean-up that throws fails the test. */
export const onTestEnd = (cleanUp) => void afterTest.push(cleanUp);
export const onRunEnd = (cleanUp) => void afterRun.push(cleanUp);

async function drain(cleanUps) {
  const errors = [];
  for (const cleanUp of cleanUps.splice(0).reverse()) {
    try {
      await cleanUp();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

afterEach(function () {
  // Thrown from here, an error would end the run. This way it fails only its test.
  return drain(afterTest).catch((error) => this.test.error(error));
});
after(() => drain(afterRun));
