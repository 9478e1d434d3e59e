import react from '@vitejs/plugin-react';
import strictwind from 'strictwind/vite';
import { defineConfig } from 'vite';
import babel from 'vite-plugin-babel';

export default defineConfig({
  plugins: [
    strictwind(),
    babel({ include: /\.[jt]sx?$/, exclude: /node_modules[\\/](?!.*react-strict-dom)/ }),
    react(),
  ],
  // This example uses the postcss.config.js at the root of the repository.
  css: { postcss: `${import.meta.dirname}/../..` },
});
