/** What a program that was written against one OpenAPI document would miss in a later one. */
export function breaksBetween(released, current) {
  const [before, now] = [factsOf(released), factsOf(current)];
  const lost = [...before.offered].filter((fact) => !now.offered.has(fact));
  // A field that is new may have required fields of its own.
  const demanded = [...now.required].filter(
    ([field, owner]) => before.offered.has(owner) && !before.required.has(field),
  );
  return [
    ...lost.map((fact) => `${fact} is gone`),
    ...demanded.map(([field]) => `${field} is now required`),
  ];
}

function factsOf({ paths }) {
  const facts = { offered: new Set(), required: new Map() };
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      const route = `${method} ${path}`;
      facts.offered.add(route).add(`${route} as ${operation.operationId}`);
      for (const { name, required } of operation.parameters) {
        facts.offered.add(`${route} ${name}`);
        if (required) facts.required.set(`${route} ${name}`, route);
      }
      for (const [type, { schema }] of Object.entries(operation.requestBody?.content ?? {}))
        collect(schema, `${route} ${type} body`, facts, true);
      for (const [status, { content = {} }] of Object.entries(operation.responses)) {
        facts.offered.add(`${route} ${status}`);
        for (const [type, { schema }] of Object.entries(content))
          collect(schema, `${route} ${status} ${type} reply`, facts, false);
      }
    }
  }
  return facts;
}

function collect(schema = {}, place, facts, isInput) {
  const { type, properties = {}, required = [], items, anyOf = [], oneOf = [] } = schema;
  facts.offered.add(place);
  if (type) facts.offered.add(`${place} as ${type}`);
  for (const value of schema.enum ?? ('const' in schema ? [schema.const] : []))
    facts.offered.add(`${place} = ${value}`);
  for (const name of required) {
    if (isInput) facts.required.set(`${place}.${name}`, place);
    else facts.offered.add(`${place}.${name} always`);
  }
  for (const [name, field] of Object.entries(properties))
    collect(field, `${place}.${name}`, facts, isInput);
  if (items) collect(items, `${place}[]`, facts, isInput);
  for (const choice of [...anyOf, ...oneOf]) {
    const name = choice.title ?? choice.properties?.kind?.const;
    collect(choice, name ? `${place} (${name})` : place, facts, isInput);
  }
}
