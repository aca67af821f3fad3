/** What the gallery and `npm run thumbnails` agree on. */
export const THUMBNAIL: { width: number; height: number } = { width: 360, height: 240 };

/** Within `public`. Lines drawn for one background are lost on the other, so each theme has its own picture. */
export const thumbnailPath = (id: string, theme: "light" | "dark"): string =>
  `thumbnails/${theme}/${id}.webp`;
