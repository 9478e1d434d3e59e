/** Where a link leads, and where a picture comes from, on a phone that has no address of its own. */
import * as ReactNative from 'react-native';
import { quote, report } from '../../shared/report.js';
import type { Element, ElementNode } from '../document/node.js';
import { findById, findPage } from '../document/traversal.js';
import { scrollIntoView, scrollTo } from '../scrolling/offset.js';

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;

type Navigate = (href: string) => void;

function findExpoRouter(): Navigate | undefined {
  try {
    // Inside `try`, Metro takes a package for optional.
    const { router } = require('expo-router') as { router: { navigate: Navigate } };
    return (href) => router.navigate(href);
  } catch {
    return undefined;
  }
}

function reportLink(href: string, reason: string): void {
  if (process.env.NODE_ENV !== 'production')
    report(`the link to ${quote(href)} cannot be followed on native: ${reason}.`);
}

function scrollToFragment({ element }: ElementNode, href: string): void {
  const id = decodeURIComponent(href.slice(1));
  const target = findById(element, id)?.node;
  const page = findPage(element)?.node;
  if (target) scrollIntoView(target, { y: 'start', x: 'nearest' }, false);
  else if (id !== '' && id !== 'top') reportLink(href, 'no element that tw() styles has that id');
  else if (page) scrollTo(page, 'y', 0, false);
}

export function followLink(node: ElementNode, href: string): void {
  if (href.startsWith('#')) return scrollToFragment(node, href);
  if (HAS_SCHEME.test(href) || href.startsWith('//')) {
    const opening = ReactNative.Linking.openURL(href.replace(/^\/\//, 'https://'));
    Promise.resolve(opening).catch(() => reportLink(href, 'no app opens it'));
    return;
  }
  const own = findPage(node.element)?.props.onNavigate as Navigate | undefined;
  const navigate = own ?? findExpoRouter();
  if (navigate) navigate(href);
  else reportLink(href, 'give it a whole address, or hand your router to <Page onNavigate>');
}

/** For a `src` that is no whole address. */
export function resolveSource(element: Element, src: string): string {
  // A bare name is that of a picture among the app's own resources.
  if (HAS_SCHEME.test(src) || !src.includes('/')) return src;
  if (src.startsWith('//')) return `https:${src}`;
  // expo-router gives an app the address of its server.
  const base = (findPage(element)?.props.baseUrl ?? globalThis.location?.origin) as
    string | undefined;
  const [, origin, folder = '/'] = /^([a-z]+:\/\/[^/]+)(.*\/)?/i.exec(base ?? '') ?? [];
  if (origin) return origin + (src.startsWith('/') ? src : folder + src.replace(/^\.\//, ''));
  if (process.env.NODE_ENV !== 'production')
    report(
      `the picture ${quote(src)} has no address on native. Give it a whole one, or give your site's to <Page baseUrl>.`,
    );
  return src;
}
