import { findChromium } from '../../tools/harness/chromium.js';

/** Once, before the workers start, so that two of them never install a browser at the same time. */
export default async function setUp() {
  process.env.CHROME_PATH = await findChromium();
}
