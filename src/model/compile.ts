import { at } from '../math/lists.js';
import type { Train } from './document.js';
import { invalid, show, type Path } from './errors.js';
import { fixedAxisLayout } from './fixed-axis-layout.js';
import { atMost, MAX_LINKS } from './limits.js';
import { linkNamed, lookUp, memberNamed, unsized } from './lookup.js';
import { GROUND } from './model.js';
import type {
  Coupling,
  Directory,
  Link,
  Member,
  Mesh,
  Model,
  PartLayout,
  PlacedPart,
} from './model.js';
import type { Part, ToothFields } from './parts.js';
import { planetaryLayout } from './planetary-layout.js';

const INVALID = 'invalid-document';
const RACK_AND_WHEEL = 'a rack slides, so it cannot be joined to what turns';

/** The members and meshes of any part. */
export function layoutOf(part: Part, path: Path): PartLayout {
  return 'driver' in part || 'diameter' in part
    ? fixedAxisLayout(part, path)
    : planetaryLayout(part, path);
}

/** Compiles a document of the right shape, and checks its names and meshes on the way. */
export function compile(train: Train): Model {
  // Spreads come last here: an object that begins as one and is then added to is many times slower.
  const layouts = new Map<string, PartLayout>();
  for (const [name, declared] of Object.entries(train.parts))
    layouts.set(name, layoutOf(declared, ['parts', name]));
  const links: Link[] = [{ name: 'ground', kind: 'ground', members: [] }];
  const linkByName = new Map([['ground', GROUND]]);

  for (const [name, listed] of Object.entries(train.shafts)) {
    const link = linkByName.get(name) ?? links.push({ name, kind: 'shaft', members: [] }) - 1;
    linkByName.set(name, link);
    listed.forEach((member, index) => {
      const path = ['shafts', name, index];
      if (!member.includes('.')) invalid(path, `expected "part.member", got ${show(member)}`);
      checkJoinable(memberNamed(layouts, member, path, INVALID), member, path);
      const taken = links[linkByName.get(member) ?? -1];
      if (taken)
        invalid(path, `${show(member)} is already on shaft ${show(taken.name)}; list it once`);
      linkByName.set(member, link);
    });
  }

  const parts = new Map<string, PlacedPart>();
  const meshes: Mesh[] = [];
  for (const [part, layout] of layouts) {
    const members = new Map<string, Member>();
    const declared = train.parts[part] as Part;
    for (const [local, given] of layout.members) {
      const name = `${part}.${local}`;
      const link = linkByName.get(name) ?? links.push({ name, members: [], ...given }) - 1;
      const member = { name, part, link, ...given };
      if (!member.anonymous) linkByName.set(name, link);
      const body = at(links, link);
      if (link !== GROUND) {
        if (body.members.length && !body.linear !== !member.linear) {
          invalid(['shafts', body.name], RACK_AND_WHEEL);
        }
        body.linear = member.linear;
      }
      body.members.push(member);
      members.set(local, member);
    }
    for (const field of ['profileShift', 'addendum'] as const) {
      for (const gear of Object.keys((declared as ToothFields)[field] ?? {})) {
        const wheels = new Map(layout.wheels.map((wheel) => [wheel.name, wheel]));
        lookUp('gear', wheels, gear, ['parts', part, field], INVALID);
      }
    }
    const linkOf = (member: string): number => members.get(member)?.link ?? GROUND;
    const carrier = linkOf('carrier');
    const own = layout.meshes.map((mesh) => {
      const [a, b] = mesh.wheels;
      return { part, links: [linkOf(a.member), linkOf(b.member), carrier] as const, ...mesh };
    });
    parts.set(part, { name: part, declared, wheels: layout.wheels, members, meshes: own, carrier });
    meshes.push(...own);
  }

  atMost(MAX_LINKS, links.length - 1, 'bodies', ['parts']);
  const directory = { links, linkByName, parts };
  const elements = compileElements(train, directory);
  for (const end of ['input', 'output'] as const) {
    const name = train[end];
    if (name !== undefined) linkNamed(directory, name, [end], INVALID);
  }
  atMost(MAX_LINKS, meshes.length, 'meshes', ['parts']);
  const states = compileStates(train, elements);
  const bearings = compileBearings(train, directory);
  return { train, meshes, elements, states, bearings, derived: new Map(), ...directory };
}

function checkJoinable(body: Pick<Link, 'kind' | 'unsized'>, name: string, path: Path): void {
  if (body.kind === 'bevel-planet') {
    invalid(path, `${show(name)} is a bevel planet: its axis crosses every shaft's`);
  }
  if (body.unsized) invalid(path, unsized(name));
}

function compileElements(train: Train, directory: Directory): Map<string, Coupling> {
  const elements = new Map<string, Coupling>();
  for (const [name, element] of Object.entries(train.elements)) {
    const path = ['elements', name];
    const end = (shaft: string, ...field: Path): number => {
      const place = ['elements', name, ...field];
      const link = linkNamed(directory, shaft, place, INVALID);
      checkJoinable(at(directory.links, link), shaft, place);
      return link;
    };
    const links: Coupling['links'] =
      element.type === 'brake'
        ? [end(element.on, 'on'), GROUND]
        : [end(element.between[0], 'between', 0), end(element.between[1], 'between', 1)];
    const [a, b] = [at(directory.links, links[0]), at(directory.links, links[1])];
    if (a === b) invalid(path, `both its sides are on ${show(a.name)}; it needs two shafts`);
    if (!a.linear !== !b.linear && !links.includes(GROUND)) invalid(path, RACK_AND_WHEEL);
    elements.set(name, { name, type: element.type, links });
  }
  return elements;
}

function compileStates(train: Train, elements: Model['elements']): Model['states'] {
  const states = new Map<string, Coupling[]>();
  train.schedule.forEach(({ name, engaged }, row) => {
    if (states.has(name)) invalid(['schedule', row, 'name'], `${show(name)} is listed twice`);
    states.set(
      name,
      engaged.map((element, index) => {
        const path = ['schedule', row, 'engaged', index];
        if (engaged.indexOf(element) < index) invalid(path, `${show(element)} is listed twice`);
        return lookUp('element', elements, element, path, INVALID);
      }),
    );
  });
  return states;
}

function compileBearings(train: Train, directory: Directory): Model['bearings'] {
  const bearings = new Map<number, number>();
  for (const [name, efficiency] of Object.entries(train.bearings ?? {})) {
    const path = ['bearings', name];
    const link = linkNamed(directory, name, path, INVALID);
    if (at(directory.links, link).kind !== 'shaft') invalid(path, 'only a shaft has bearings here');
    if (bearings.has(link)) invalid(path, 'this shaft is listed twice, under two names');
    bearings.set(link, efficiency);
  }
  return bearings;
}
