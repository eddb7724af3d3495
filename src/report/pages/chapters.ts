import type { PageSetup } from '../../values/paper';
import type { TextBand } from '../bands/band';
import { hidesTable, lookOf, placementOf, showsKeyFigures } from '../bands/presentation';
import { cautionBands, incompleteBands, noticeBand, preambleBands, warningBands } from '../bands/text-bands';
import { doubtsOf, type NoticeSection, type ReportDocument, type ReportSection } from '../document';
import { classicWidth, layOutClassic, layOutLines } from '../fixed-pitch/page-layout';
import { BLANK, type Line } from '../lines/line';
import { chartLines } from '../lines/pictures';
import { LEAST_SHRUNK, printedArea, shareOf, type PrintedArea } from '../paper/area';
import type { PageLayout } from '../paper/page-layout';
import { chartScale } from '../paper/picture-marks';
import type { Report } from '../report';
import type { ContentWidths } from '../typeset/content-widths';
import { contentWidthsOf } from '../typeset/measured-ahead';
import { neededWidths } from '../typeset/fit-columns';
import { layOutTypeset } from '../typeset/page-layout';

/** A reader's changes to the script's page set-up. */
export type PageChanges = Partial<Pick<PageSetup, 'paper' | 'fontSize' | 'landscape'>>;

/** One report, laid out for paper. A document without a report has one chapter without one. */
export interface Chapter {
  readonly description: string;
  readonly report?: Report;
  readonly layout: PageLayout;
  readonly opening: readonly Line[];
  readonly closing: readonly Line[];
}

/** Reports that share their pages. They have the paper, the head and the foot of the first. */
export interface Suite {
  readonly setup: PageSetup;
  /** The first report across the whole page. */
  readonly lead: Chapter;
  /** From the top down. The chapters of one strip stand side by side. */
  readonly strips: readonly (readonly Chapter[])[];
}

/** A report with the notices that print before it and after it. Notices get no page to themselves. */
interface Part {
  readonly section: ReportSection;
  readonly before: readonly NoticeSection[];
  readonly after: NoticeSection[];
  content?: ContentWidths;
}

/** The least width of a report that stands beside another, in points. */
const LEAST_BESIDE = 150;
const MOST_FOR_CHARTS = 0.7;

function noticeLines(notices: readonly NoticeSection[], layout: PageLayout, document: ReportDocument): Line[] {
  return notices.flatMap((notice) => {
    const own = [
      ...(notice.description ? [{ kind: 'text', role: 'note', text: notice.description } as const] : []),
      noticeBand(notice, document),
    ];
    return [...layout.paragraphs(own).filter(({ role }) => role !== 'blank'), BLANK];
  });
}

/** Lays a document's reports out for paper or, with a `pageLength`, for a line printer. */
export class Chapters {
  constructor(
    private readonly document: ReportDocument,
    private readonly changes: PageChanges,
    private readonly pageLength?: number,
  ) {}

  /** Reads each typeset report once to measure it, and yields after each block. */
  *suites(): Generator<void, Suite[]> {
    const { sections } = this.document;
    const [groups, leading]: [Part[][], NoticeSection[]] = [[], []];
    for (const section of sections) {
      if (section.kind === 'notice') {
        (groups.at(-1)?.at(-1)?.after ?? leading).push(section);
        continue;
      }
      const part: Part = { section, before: groups.length === 0 ? leading : [], after: [] };
      part.content = yield* this.measure(section.report);
      const group = groups.at(-1);
      if (group && placementOf(section.report, this.document)) group.push(part);
      else groups.push([part]);
    }
    return groups.length > 0 ? groups.flatMap((parts) => this.suitesOf(parts)) : [this.withoutReports(leading)];
  }

  private *measure(report: Report): Generator<void, ContentWidths | undefined> {
    if (this.pageLength !== undefined || lookOf(report) === 'classic' || showsKeyFigures(report) || hidesTable(report))
      return undefined;
    return yield* contentWidthsOf(report);
  }

  private layOut(area: PrintedArea, fontSize: number, part?: Part): PageLayout {
    const report = part?.section.report;
    if (this.pageLength !== undefined) return layOutLines(area, this.pageLength, report);
    if ((report ? lookOf(report) : this.document.look) === 'typeset')
      return layOutTypeset(area, fontSize, report, part?.content);
    return layOutClassic(area, fontSize, report);
  }

  private fontSizeOf({ section }: Part): number {
    return this.changes.fontSize ?? section.report.plan.page.fontSize;
  }

  private isCramped(part: Part, { printedWidth }: PrintedArea): boolean {
    const { report } = part.section;
    const ems = part.content
      ? neededWidths(part.content)[1]
      : lookOf(report) === 'classic' && !hidesTable(report)
        ? classicWidth(report)
        : 0;
    return ems * this.fontSizeOf(part) * LEAST_SHRUNK > printedWidth;
  }

  /** A report that needs several sheets across shares its pages with no other. */
  private suitesOf(parts: readonly Part[]): Suite[] {
    const [first] = parts;
    if (!first) return [];
    const { page, mayTurn } = first.section.report.plan;
    const upright = { ...page, ...this.changes };
    const turns =
      mayTurn &&
      this.changes.landscape === undefined &&
      parts.some((part) => this.isCramped(part, printedArea(upright)));
    const setup = turns ? { ...upright, landscape: true } : upright;
    const area = printedArea(setup);
    const wide =
      parts.length > 1
        ? parts.findIndex((part) => this.layOut(area, this.fontSizeOf(part), part).sheets.length > 1)
        : -1;
    if (wide >= 0)
      return [parts.slice(0, wide), parts.slice(wide, wide + 1), parts.slice(wide + 1)].flatMap((some) =>
        this.suitesOf(some),
      );

    const strips: Part[][] = [];
    for (const part of parts) {
      const strip = strips.at(-1) ?? [];
      const isBeside =
        strip.length > 0 && this.pageLength === undefined && part.section.report.plan.placement === 'beside';
      const share = shareOf(area, 0, strip.length + 1);
      if (isBeside && share.printedWidth >= LEAST_BESIDE && ![...strip, part].some((one) => this.isCramped(one, share)))
        strip.push(part);
      else strips.push([part]);
    }
    const chapters = strips.map((strip) =>
      strip.map((part, at) => this.chapterOf(part, shareOf(area, at, strip.length), part === first)),
    );
    return [{ setup, lead: this.chapterOf(first, area, true), strips: chapters }];
  }

  /** Text, in pages or not, has no warnings in it, since programs read it. */
  private cautions(bands: readonly TextBand[], layout: PageLayout): Line[] {
    return layout.paragraphs(bands.filter(({ role }) => role !== 'warning' || this.pageLength === undefined));
  }

  private chapterOf(part: Part, area: PrintedArea, isFirst: boolean): Chapter {
    const [{ document }, { section, before, after }] = [this, part];
    const { report, description } = section;
    const layout = this.layOut(area, this.fontSizeOf(part), part);
    const { chartsAbreast: abreast, pitch, fontSize, lineCount } = layout;
    const chartRoom = {
      abreast,
      lineHeight: pitch / chartScale(fontSize),
      mostLines: Math.floor(lineCount * MOST_FOR_CHARTS),
    };
    const opening = [
      ...this.cautions(isFirst ? cautionBands(section, document) : warningBands(doubtsOf(section), document), layout),
      ...noticeLines(before, layout, document),
      ...layout.opening(section, document),
      ...(this.pageLength === undefined ? chartLines(report.charts, chartRoom) : []),
    ];
    return {
      description,
      report,
      layout,
      opening,
      closing: [...layout.closing(report, document), BLANK, ...noticeLines(after, layout, document)],
    };
  }

  private withoutReports(notices: readonly NoticeSection[]): Suite {
    const { document } = this;
    const setup = { ...document.defaultPage, ...this.changes };
    const layout = this.layOut(printedArea(setup), setup.fontSize);
    const opening = [
      ...this.cautions([...incompleteBands(document, notices[0]), ...warningBands(document.doubts, document)], layout),
      ...layout.paragraphs(preambleBands(document.title, document)),
    ];
    const lead = { description: document.title, layout, opening, closing: noticeLines(notices, layout, document) };
    return { setup, lead, strips: [[lead]] };
  }
}
