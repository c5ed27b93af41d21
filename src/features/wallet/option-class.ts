/** A row of the sign-in dialog. */
export const optionClass =
  'flex min-h-12 w-full items-center gap-3 rounded-xl bg-sunken px-3.5 text-left font-medium hover:bg-line [&>svg]:shrink-0'
