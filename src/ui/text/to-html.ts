/** Markdown and TeX to HTML. Both come from users, so raw HTML, images and KaTeX's trusted commands are off. */
import { tex } from "@mdit/plugin-tex";
import { renderToString } from "katex";
import MarkdownIt from "markdown-it";

export function texToHtml(source: string, displayMode: boolean): string {
  return renderToString(source, {
    displayMode,
    throwOnError: false,
    strict: "ignore",
    trust: false,
    maxSize: 20,
  });
}

// An image would be a request to another host, made on behalf of whoever opens the link.
const markdown = new MarkdownIt({ html: false, linkify: true, typographer: true })
  .disable("image")
  .use(tex, { render: texToHtml });

markdown.renderer.rules.link_open = (tokens, index, options, _, renderer): string => {
  tokens[index].attrSet("target", "_blank");
  tokens[index].attrSet("rel", "noopener noreferrer");
  return renderer.renderToken(tokens, index, options);
};

export function markdownToHtml(source: string): string {
  return markdown.render(source);
}
