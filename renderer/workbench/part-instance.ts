import { createContext, useContext } from 'react';

export const PartInstance = createContext('');

/** The id of the open part that the calling component is in. */
export function usePartInstance(): string {
  return useContext(PartInstance);
}
