/** Markup that shows a diagram, described by its own title, and links to it at full size. */
export function figure(svg: string, path: string): string {
  // The title is escaped for XML already.
  const title = /<title>(.*?)<\/title>/s.exec(svg)?.[1]?.replaceAll('"', '&quot;') ?? '';
  return `<a href="${path}"><img src="${path}" alt="${title}"></a>`;
}
