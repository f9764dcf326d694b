import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import * as v from 'valibot';
import { MIN_PASSWORD_LENGTH } from '../../client/domain/people/account';
import { because } from '../../client/domain/values/parse';

export const Password: v.GenericSchema<string> = v.pipe(
  v.string('must be a string'),
  v.minLength(MIN_PASSWORD_LENGTH, because('tooShort', { limit: MIN_PASSWORD_LENGTH })),
  v.maxLength(1_024, because('tooLong', { limit: 1_024 })),
);

/**
 * With these values of scrypt's N, r and p, a hash takes 32 MB. Each hash records its own cost, so
 * they can be raised.
 */
const COST = [2 ** 15, 8, 3];
/** No password is this long in any spelling, and normalizing a longer guess can take minutes. */
const MOST_HASHED = 8_192;
/** Only two hashes run at once, which leaves two of Node's four pool threads for journal syncs. */
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  return [
    'scrypt',
    COST.join(),
    salt,
    (await derive(password, salt, COST)).toString('base64url'),
  ].join('$');
}

/**
 * Takes just as long if there is no stored hash, so that the wait does not reveal which addresses
 * have an account.
 */
export async function isPassword(
  password: string,
  stored: string | null | undefined,
): Promise<boolean> {
  const [, cost = COST.join(), salt = 'none', expected] = stored?.split('$') ?? [];
  const derived = await derive(password, salt, cost.split(',').map(Number));
  return expected !== undefined && timingSafeEqual(derived, Buffer.from(expected, 'base64url'));
}

function derive(password: string, salt: string, [N = 0, r = 0, p]: number[]): Promise<Buffer> {
  const work = () =>
    new Promise<Buffer>((resolve, reject) =>
      scrypt(
        password.slice(0, MOST_HASHED).normalize('NFKC'),
        salt,
        32,
        { N, r, p, maxmem: 256 * N * r },
        (error, key) => (error ? reject(error) : resolve(key)),
      ),
    );
  const result = (lanes.shift() ?? Promise.resolve()).then(work, work);
  lanes.push(result);
  return result;
}
