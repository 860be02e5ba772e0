import js from '@eslint/js'
import ovs from 'eslint-plugin-ovs'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  ovs.configs.recommended,
  // As in a .ts file, the type checker finds undefined names and the like.
  { files: ['**/*.{ovs,cssts}'], rules: tseslint.configs.eslintRecommended.rules },
)
