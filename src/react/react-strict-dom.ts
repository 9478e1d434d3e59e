// What the Metro plugin resolves "react-strict-dom" to on iOS and Android.
export * from 'react-strict-dom';
export { compat, html } from './index.native.js';
