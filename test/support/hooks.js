const afterTest = [];
const afterFile = [];

/** Runs when the current test ends, last added first. A clean-up that throws fails the test. */
export const onTestEnd = (cleanUp) => void afterTest.push(cleanUp);
/** Runs when the current file ends, or the last one where files do not run in parallel. */
export const onFileEnd = (cleanUp) => void afterFile.push(cleanUp);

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

export const mochaHooks = {
  afterEach() {
    // Thrown from here, an error would end the run. This way it fails only its test.
    return drain(afterTest).catch((error) => this.test.error(error));
  },
  afterAll: () => drain(afterFile),
};
