import type { Connection } from '../connection.js';

export interface EnrolmentMethods {
  enrollmentInfo(): Promise<Record<string, unknown>>;
  signClient(request: object): Promise<Record<string, unknown>>;
}

export function enrolmentMethods({ open }: Connection): EnrolmentMethods {
  return {
    enrollmentInfo: () => open({ method: 'GET', path: '/.well-known/enrollment' }),
    signClient: (body) => open({ method: 'POST', path: '/api/signclient', body }),
  };
}
