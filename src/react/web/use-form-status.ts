// React DOM's build for server components has no such export, so it cannot be imported by name.
import * as ReactDom from 'react-dom';
import type { FormStatus } from '../form-status.js';

export const useFormStatus = (): FormStatus => ReactDom.useFormStatus() as FormStatus;
