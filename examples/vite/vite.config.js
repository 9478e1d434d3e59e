import react from '@vitejs/plugin-react';
import strictwind from 'strictwind/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [strictwind(), react()],
});
