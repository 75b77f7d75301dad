/* TypeDoc's own theme, with the manual first in its menu. Its links are relative, so any base path works. */
import katex from 'katex';
import type MarkdownIt from 'markdown-it';
import {
  DefaultTheme,
  JSX,
  KindRouter,
  PageEvent,
  ReflectionKind,
  type Application,
  type NavigationElement,
  type ProjectReflection,
  type Reflection,
} from 'typedoc';
import { CONTENTS } from './contents.js';

const pageOf = (reflection: Reflection): string | undefined =>
  reflection.isDocument() ? String(reflection.frontmatter.page) : undefined;

class SiteRouter extends KindRouter {
  protected override getIdealBaseName(reflection: Reflection): string {
    const entry = (module: Reflection | undefined): string => module?.name.split('/')[2] ?? 'root';
    if (reflection.kindOf(ReflectionKind.Module)) return `api/${entry(reflection)}`;
    // Types have a folder of their own, since some differ from a function only in case.
    const isType = reflection.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
    return (
      pageOf(reflection)?.toLowerCase() ??
      `api/${entry(reflection.parent)}/${isType ? 'types/' : ''}${reflection.name}`
    );
  }
}

class SiteTheme extends DefaultTheme {
  override buildNavigation(project: ProjectReflection): NavigationElement[] {
    const all = super.buildNavigation(project);
    const page = (name: string): NavigationElement => {
      const { text, path } = all.find((item) => item.path === `${name}.html`) ?? {};
      if (!text) throw new Error(`generator/contents.ts lists ${name}, which is no page`);
      return { text, path };
    };
    const under = (folder: string): NavigationElement[] =>
      all
        .filter(({ path }) => path?.startsWith(folder))
        .sort((a, b) => (a.path ?? '').localeCompare(b.path ?? ''));
    const sections = Object.entries(CONTENTS).map(([text, names]) => ({
      text,
      children: names.map(page),
    }));
    sections.at(-1)?.children.push(page('changelog'));
    sections.splice(1, 0, {
      text: 'Examples',
      children: under('examples/').map(({ text, path }) => ({ text, path })),
    });
    const modules = all.filter(({ kind }) => kind === ReflectionKind.Module);
    return [...sections, { text: 'API reference', children: modules }];
  }
}

/** Links each function that a guide names to its page. Plain words, such as `gear`, could be anything. */
function linkFunctions(app: Application, page: PageEvent): void {
  const { router } = app.renderer;
  if (!router || !(page.isReflectionEvent() && page.model.isDocument())) return;
  const functions = page.project.getReflectionsByKind(ReflectionKind.Function);
  page.contents = page.contents?.replace(
    /<a .*?<\/a>|<code>([a-z]+[A-Z]\w+|simulate|sweep|integrate)<\/code>/g,
    (match, name: string | undefined) => {
      const target = functions.find((one) => one.name === name);
      return target ? `<a href="${router.relativeUrl(page.model, target)}">${match}</a>` : match;
    },
  );
}

/** Sets TypeDoc up to render the site. */
export function addTheme(app: Application): void {
  app.renderer.defineRouter('site', SiteRouter);
  app.renderer.defineTheme('site', SiteTheme);
  app.options.setValue('router', 'site');
  app.options.setValue('theme', 'site');

  app.options.setValue('markdownItLoader', (markdown: MarkdownIt) => {
    const { rules } = markdown.renderer;
    const fence = rules.fence;
    rules.fence = (tokens, index, ...rest) => {
      const { info, content = '' } = tokens[index] ?? {};
      if (info === 'math') return katex.renderToString(content, { displayMode: true });
      return fence?.(tokens, index, ...rest) ?? '';
    };
    // Focusable, so that a wide table scrolls by keyboard.
    rules.table_open = () => '<div class="scrolls" tabindex="0"><table>';
    rules.table_close = () => '</table></div>';
  });

  app.renderer.hooks.on('head.end', (context) => {
    const playground = pageOf(context.page.model) === 'playground';
    const asset = (file: string): string => context.relativeURL(`assets/${file}`);
    return JSX.createElement(
      JSX.Fragment,
      null,
      JSX.createElement('link', { rel: 'stylesheet', href: asset('site.css') }),
      playground && JSX.createElement('link', { rel: 'stylesheet', href: asset('playground.css') }),
      playground && JSX.createElement('script', { type: 'module', src: asset('playground.js') }),
    );
  });
  app.renderer.on(PageEvent.END, (page) => {
    linkFunctions(app, page);
    // `/~/` is the site's root, for the links that TypeDoc writes as they are given.
    const root = '../'.repeat(page.url.split('/').length - 1);
    page.contents = page.contents?.replaceAll('href="/~/', `href="${root}`);
  });
}
