/** Runs before each test file, and switches the element layer on as the Metro plugin does. */
declare const jest: { doMock: (name: string, create: () => object) => void };

const original = require('react-strict-dom');
const { compat, html } = require('strictwind/react');

jest.doMock('react-strict-dom', () => ({ ...original, compat, html }));
