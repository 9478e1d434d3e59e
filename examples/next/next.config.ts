import type { NextConfig } from 'next';
import { withStrictwind } from 'strictwind/next';

const config: NextConfig = {};

export default withStrictwind(config);
