// A rule that Tailwind does not have, so that the test can tell whose CSS it sees.
export default { presets: [], rules: [[/^uno-left-(\d+)$/, ([, size]) => ({ 'margin-left': `${size}px` })]] }
