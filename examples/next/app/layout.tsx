import type { ReactNode } from 'react';
import './app.css';

export const metadata = { title: 'strictwind with Next.js', icons: 'data:,' };
export const viewport = { viewportFit: 'cover' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
