export type Tone = 'neutral' | 'accent' | 'positive' | 'warning' | 'negative';
