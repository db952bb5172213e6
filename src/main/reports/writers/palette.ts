/** The colours of printed pages and sheets. They stay distinct in greyscale. */
export const PALETTE = {
  ink: '#1b2430',
  muted: '#5b6675',
  accent: '#17456e',
  rule: '#d5dbe3',
  tint: '#f1f4f8',
  stamp: '#b3261e',
  gain: '#2e8b7a',
  loss: '#b3483e',
  series: ['#17456e', '#d08a2e', '#2e8b7a', '#8a5aa8', '#b3483e', '#6b8fb5', '#7d8794'],
};
