import { createRequire } from 'node:module'
import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'

// The reader that vsce itself uses.
const yauzl = createRequire(createRequire(import.meta.url).resolve('@vscode/vsce'))('yauzl')

/** Calls `write` with the name and the bytes of each file in an archive. */
export async function unzip(archive, write) {
  const zip = await promisify(yauzl.open)(archive, { lazyEntries: true })
  await new Promise((resolve, reject) => {
    zip
      .on('end', resolve)
      .on('error', reject)
      .on('entry', entry =>
        promisify(zip.openReadStream)
          .call(zip, entry)
          .then(buffer)
          .then(bytes => {
            write(entry.fileName, bytes)
            zip.readEntry()
          }, reject),
      )
      .readEntry()
  })
}
