import Libsql from 'libsql';

type Value = string | number;

export interface Database {
  rows<Row>(sql: string, ...values: Value[]): Row[];
  run(sql: string, ...values: Value[]): void;
  script(sql: string): void;
  /** Does all of the work or none. The outermost call returns once its changes are on disk. */
  atomically<Result>(work: () => Result): Result;
  close(): void;
}

/**
 * Wraps libsql, avoiding its pitfalls: a statement whose `get` failed stays broken, its
 * `transaction` hides an error after which SQLite has already rolled back, and statements outlive
 * `close`. It also cuts text at a NUL when reading, so free text is stored as JSON.
 */
export function connect(file: string): Database {
  const connection = new Libsql(file, { timeout: 5000 });
  const statements = new Map<string, Libsql.Statement>();

  function live(): Libsql.Database {
    if (!connection.open) throw new Error('The registry is closed.');
    return connection;
  }

  function prepared(sql: string): Libsql.Statement {
    const statement = statements.get(sql) ?? live().prepare(sql);
    statements.set(sql, statement);
    return statement;
  }

  return {
    rows: <Row>(sql: string, ...values: Value[]) => prepared(sql).all(values) as Row[],
    run: (sql, ...values) => void prepared(sql).run(values),
    script: (sql) => void live().exec(sql),
    atomically(work) {
      const [begin, commit, undo] = live().inTransaction
        ? ['SAVEPOINT part', 'RELEASE part', 'ROLLBACK TO part; RELEASE part']
        : ['BEGIN IMMEDIATE', 'COMMIT', 'ROLLBACK'];
      connection.exec(begin);
      try {
        const result = work();
        connection.exec(commit);
        return result;
      } catch (error) {
        if (connection.inTransaction) connection.exec(undo);
        throw error;
      }
    },
    close() {
      statements.clear();
      if (connection.open) connection.close();
    },
  };
}
