import { userInfo } from 'node:os';

export function systemUserName(): string {
  try {
    return userInfo().username;
  } catch {
    // Some managed accounts have no entry in the system's list of users.
    return 'Unknown user';
  }
}
