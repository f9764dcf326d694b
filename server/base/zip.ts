import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';

/** Reads a ZIP file. No entry yields more bytes than its `uncompressedSize`. */
export class Zip {
  readonly entries: Map<string, yauzl.Entry> = new Map();
  private readonly file: yauzl.ZipFile;

  private constructor(file: yauzl.ZipFile) {
    this.file = file;
  }

  /** Takes either the file's path or its bytes. */
  static async open(source: string | Buffer): Promise<Zip> {
    const zip = new Zip(
      await (typeof source === 'string'
        ? yauzl.openPromise(source, { autoClose: false })
        : yauzl.fromBufferPromise(source)),
    );
    try {
      for await (const entry of zip.file.eachEntry()) zip.entries.set(entry.fileName, entry);
      return zip;
    } catch (error) {
      zip.close();
      throw error;
    }
  }

  async *read(name: string): AsyncGenerator<Buffer> {
    const entry = this.entries.get(name);
    if (!entry) return;
    // yauzl leaves the checksum to its caller.
    let checksum = 0;
    for await (const piece of (await this.file.openReadStreamPromise(
      entry,
    )) as AsyncIterable<Buffer>) {
      checksum = crc32(piece, checksum);
      yield piece;
    }
    if (checksum !== entry.crc32) throw new Error(`Its ${name} is damaged.`);
  }

  close(): void {
    this.file.close();
  }
}
