import { clsx } from 'clsx'
import { LoaderCircle } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'

const variants = {
  primary: 'bg-accent text-on-accent hover:bg-accent-hover',
  secondary: 'bg-sunken text-ink hover:bg-line',
  ghost: 'text-muted hover:bg-sunken hover:text-ink',
  danger: 'bg-bad-soft text-bad hover:ring-1 hover:ring-bad',
}

const sizes = {
  sm: 'min-h-9 gap-1.5 rounded-lg px-3 py-1 text-sm',
  md: 'min-h-11 gap-2 rounded-xl px-4 py-1 text-[0.9375rem]',
  lg: 'min-h-12 gap-2 rounded-xl px-5 py-1 text-base',
  icon: 'size-9 rounded-lg',
}

export interface ButtonLook {
  variant?: keyof typeof variants
  size?: keyof typeof sizes
  className?: string
}

/** Makes a link look like a button. */
export function buttonClass({
  variant = 'secondary',
  size = 'md',
  className,
}: ButtonLook = {}): string {
  return clsx(
    'inline-flex max-w-full shrink-0 items-center justify-center text-center font-medium transition-colors',
    'disabled:opacity-50 aria-disabled:cursor-default aria-disabled:opacity-70 [&>svg]:size-4 [&>svg]:shrink-0',
    variants[variant],
    sizes[size],
    className,
  )
}

interface ButtonProps extends ComponentProps<'button'>, ButtonLook {
  /** Ignores presses but, unlike `disabled`, keeps the keyboard focus. */
  busy?: boolean
}

export function Button(props: ButtonProps): ReactNode {
  const { variant, size, className, busy, children, onClick, ...rest } = props
  return (
    <button
      type="button"
      className={buttonClass({ variant, size, className })}
      aria-disabled={busy || undefined}
      onClick={busy ? (click) => click.preventDefault() : onClick}
      {...rest}
    >
      {busy && <LoaderCircle className="motion-safe:animate-spin" />}
      {children}
    </button>
  )
}
