import { defineConfig } from 'vitest/config'

// Generous on purpose: this only catches a hang.
export default defineConfig({ test: { testTimeout: 180_000 } })
