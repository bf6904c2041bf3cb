import { isIP } from 'node:net';
import { isAccountId } from '@idclaw/near-keys';
import { expandHome } from '@idclaw/near-keys/files';

/** A kind of value: what is wanted, in words, and how to read it. `undefined` refuses the text. */
export interface Kind<Value> {
  wanted: string;
  read(text: string): Value | undefined;
}

export const text: Kind<string> = { wanted: 'some text', read: (value) => value };

export const path: Kind<string> = { wanted: 'a path', read: expandHome };

export const onOff: Kind<boolean> = {
  wanted: 'true or false',
  read: (value) => (/^(true|false)$/i.test(value) ? /^t/i.test(value) : undefined),
};

export const amount: Kind<number> = {
  wanted: 'an amount of NEAR above 0, such as 0.28',
  read: (value) => (/^\d{1,9}(\.\d+)?$/.test(value) && Number(value)) || undefined,
};

export const account: Kind<string> = {
  wanted: 'a NEAR account id',
  read: (value) => (isAccountId(value) ? value : undefined),
};

export const passportId: Kind<string> = {
  wanted: "a passport's id, which is 12 letters",
  read: (value) => (/^[a-z]{12}$/i.test(value) ? value.toLowerCase() : undefined),
};

export const hostname: Kind<string> = {
  wanted: 'a host name or an IP address, with no scheme or port',
  read(value) {
    const isName = /^[\w-]+(\.[\w-]+)*\.?$/.test(value) && URL.canParse(`http://${value}`);
    const isIpv6 = /^[\da-f:.]+$/i.test(value) && URL.canParse(`http://[${value}]`);
    return isName || isIpv6 ? value.toLowerCase() : undefined;
  },
};

export const origin: Kind<string> = {
  wanted: 'an http or https origin with no path, such as https://id.example.com',
  read(value) {
    const parsed = url('http', 'https').read(value) && new URL(value);
    return parsed && parsed.href === `${parsed.origin}/` ? parsed.origin : undefined;
  },
};

/** Not read by rodit-auth's `addressRanges`, which every command would then have to load. */
export const cidr: Kind<string> = {
  wanted: 'an IP address or a CIDR range',
  read(value) {
    const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(value) ?? [];
    const version = isIP(address);
    return version && Number(bits) <= (version === 4 ? 32 : 128) ? value : undefined;
  },
};

export const nameServer: Kind<string> = {
  wanted: 'an IP address with an optional port',
  read(value) {
    const [, address = value, port = '53'] =
      /^\[?([\d.]+|[^\]]+(?=\]))\]?:(\d+)$/.exec(value) ?? [];
    const isValid = isIP(address) && integer(1, 65_535).read(port);
    return isValid ? value : undefined;
  },
};

export function integer(min: number, max: number): Kind<number> {
  return {
    wanted: `a whole number from ${min} to ${max}`,
    read: (value) =>
      /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max
        ? Number(value)
        : undefined,
  };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): Kind<Choice> {
  return {
    wanted: `one of ${choices.join(', ')}`,
    read: (value) => choices.find((choice) => choice === value.toLowerCase()),
  };
}

export function url(...schemes: string[]): Kind<string> {
  return {
    wanted: `a URL with no spaces that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
    read: (value) =>
      // Two URLs with a space between them would parse as one.
      !/\s/.test(value) &&
      URL.canParse(value) &&
      schemes.some((scheme) => value.toLowerCase().startsWith(`${scheme}://`))
        ? value
        : undefined,
  };
}

export function listOf<Value>(kind: Kind<Value>): Kind<Value[]> {
  return {
    wanted: `a comma list, each item ${kind.wanted}`,
    read(value) {
      const items = value.split(',').map((item) => item.trim());
      const values = items.filter(Boolean).map(kind.read);
      return values.every((item) => item !== undefined) ? values : undefined;
    },
  };
}
