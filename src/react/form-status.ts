/** What React DOM's `useFormStatus()` gives. */
export type FormStatus =
  | { pending: false; data: null; method: null; action: null }
  | {
      pending: true;
      data: FormData;
      method: string;
      action: string | ((data: FormData) => unknown);
    };
