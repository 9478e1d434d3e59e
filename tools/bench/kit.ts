/** An app that uses Tailwind's typography plugin and daisyUI. */
export const KIT_THEME = `@import "tailwindcss";
@plugin "@tailwindcss/typography";
@plugin "daisyui" { logs: false; }
`;

/** The daisyUI classes of a page with a navigation bar, cards, a form, a table and a dialog. */
export const KIT_TEXTS: readonly string[] = [
  'navbar bg-base-100 shadow-sm',
  'navbar-start',
  'navbar-end gap-2',
  'menu menu-horizontal px-1',
  'dropdown dropdown-end',
  'dropdown-content menu rounded-box z-1 w-52 p-2',
  'avatar',
  'btn btn-primary',
  'btn btn-ghost btn-circle',
  'btn btn-outline btn-sm md:btn-md',
  'card w-96 bg-base-100 shadow-sm',
  'card-body',
  'card-title',
  'card-actions justify-end',
  'badge badge-secondary',
  'alert alert-success',
  'tabs tabs-border',
  'tab tab-active',
  'fieldset',
  'label',
  'input w-full',
  'select',
  'textarea',
  'checkbox checkbox-primary',
  'toggle',
  'join',
  'join-item btn',
  'table table-zebra',
  'modal',
  'modal-box',
  'modal-action',
  'loading loading-spinner',
  'footer p-10',
  'link link-hover',
];
