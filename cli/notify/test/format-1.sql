PRAGMA foreign_keys = OFF;
BEGIN TRANSACTION;
CREATE TABLE counts (
      subject TEXT, name TEXT, until INTEGER NOT NULL, used INTEGER NOT NULL,
      PRIMARY KEY (subject, name)) WITHOUT ROWID;
INSERT INTO "counts" VALUES('guest@guests.example','confirmations',1,1);
INSERT INTO "counts" VALUES('unconfirmed@guests.example','confirmations',1,1);
CREATE TABLE notices (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  topic TEXT NOT NULL,
  content TEXT NOT NULL,
  created_at INTEGER NOT NULL);
INSERT INTO "notices" VALUES(1,'cancelled 0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee 0','{"kind":"cancelled","event":{"id":"0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee","name":"Talk","description":"","link":"","imageURL":"","location":"The hall","timeZone":"UTC","start":9000,"end":9600,"cutoff":8000,"capacity":5,"seats":1,"checkedIn":0,"waiting":0,"atRisk":1,"revision":0,"host":"0x0000000000000000000000000000000000000003","token":"0x0000000000000000000000000000000000000000","deposit":"100000000000000000000","status":"CANCELLED","coHosts":[],"sealedPlace":"0x"}}',1);
CREATE TABLE outbox (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  message_id TEXT NOT NULL DEFAULT (lower(hex(randomblob(16)))),
  subscription INTEGER NOT NULL REFERENCES subscriptions ON DELETE CASCADE,
  notice INTEGER REFERENCES notices ON DELETE CASCADE, -- Null for the confirmation.
  standing TEXT,
  due_at INTEGER NOT NULL DEFAULT 0);
INSERT INTO "outbox" VALUES(2,'2d0ceee170cc0cf3efde203d1c253942',2,NULL,NULL,0);
INSERT INTO "outbox" VALUES(3,'b93e4d7014ae2931cdf7e7f9287629aa',1,1,'{"status":"seated","revision":0,"paid":false}',0);
CREATE TABLE progress (source TEXT NOT NULL, block INTEGER NOT NULL, time INTEGER NOT NULL);
INSERT INTO "progress" VALUES('0xcccccccccccccccccccccccccccccccccccccccc on chain 1',9,1200);
CREATE TABLE subscriptions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  account TEXT NOT NULL,
  email TEXT NOT NULL COLLATE NOCASE,
  token TEXT NOT NULL UNIQUE,
  first_event TEXT,
  requested_at INTEGER NOT NULL,
  since_block INTEGER, -- Null until it is confirmed.
  since_time INTEGER,
  retry_at INTEGER NOT NULL DEFAULT 0,
  refusals INTEGER NOT NULL DEFAULT 0,
  UNIQUE (account, email));
INSERT INTO "subscriptions" VALUES(1,'0x0000000000000000000000000000000000000001','guest@guests.example','fc5c6e32d76ca24c476b374a38b66bb1',NULL,1,7,1000,0,0);
INSERT INTO "subscriptions" VALUES(2,'0x0000000000000000000000000000000000000002','unconfirmed@guests.example','b878546b5475389cce0ef466f7ded354','0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee',1,NULL,NULL,0,0);
CREATE INDEX outbox_by_subscription ON outbox (subscription);
CREATE INDEX outbox_by_notice ON outbox (notice);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('subscriptions',2);
INSERT INTO "sqlite_sequence" VALUES('outbox',3);
INSERT INTO "sqlite_sequence" VALUES('notices',1);
COMMIT;
PRAGMA user_version = 1;
