DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'kernel') THEN
        CREATE SCHEMA kernel;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS kernel.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'kernel') THEN
        CREATE SCHEMA kernel;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'scheduler') THEN
        CREATE SCHEMA scheduler;
    END IF;
END $EF$;

CREATE COLLATION public.mila_reading_order (LOCALE = 'de-u-kn-true',
    PROVIDER = icu,
    DETERMINISTIC = True
);

CREATE TABLE kernel.data_protection_keys (
    name text NOT NULL,
    sealed_xml text NOT NULL,
    CONSTRAINT pk_data_protection_keys PRIMARY KEY (name)
);

CREATE TABLE kernel.settings (
    key text NOT NULL,
    value text NOT NULL,
    CONSTRAINT pk_settings PRIMARY KEY (key)
);

INSERT INTO kernel.migrations (migration_id, product_version)
VALUES ('20261221154221_Initial', '10.0.15');

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'audit') THEN
        CREATE SCHEMA audit;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS audit.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'audit') THEN
        CREATE SCHEMA audit;
    END IF;
END $EF$;

CREATE TABLE audit.entries (
    id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    actor_kind text NOT NULL,
    actor text NOT NULL,
    actor_id uuid,
    topic text NOT NULL,
    subject_id uuid,
    english text NOT NULL,
    german text NOT NULL,
    english_changes text,
    german_changes text,
    CONSTRAINT pk_entries PRIMARY KEY (id)
);

CREATE INDEX ix_entries_subject_id ON audit.entries (subject_id);

INSERT INTO audit.migrations (migration_id, product_version)
VALUES ('20261221174516_Initial', '10.0.15');

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'mail') THEN
        CREATE SCHEMA mail;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS mail.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'mail') THEN
        CREATE SCHEMA mail;
    END IF;
END $EF$;

CREATE TABLE mail.attachments (
    id uuid NOT NULL,
    file_name text NOT NULL,
    content_type text NOT NULL,
    content bytea NOT NULL,
    CONSTRAINT pk_attachments PRIMARY KEY (id)
);

CREATE TABLE mail.mails (
    id uuid NOT NULL,
    recipient text NOT NULL,
    recipient_name text,
    subject text NOT NULL,
    text text NOT NULL,
    html text NOT NULL,
    attachment_ids uuid[] NOT NULL,
    kind integer NOT NULL,
    member_id uuid,
    reference uuid,
    queued_at timestamp with time zone NOT NULL,
    status text NOT NULL,
    attempts integer NOT NULL,
    last_attempt_at timestamp with time zone,
    next_attempt_at timestamp with time zone,
    fault text,
    fault_detail text,
    CONSTRAINT pk_mails PRIMARY KEY (id)
);

CREATE INDEX ix_mails_kind_id ON mail.mails (kind, id) WHERE status = 'waiting';

CREATE INDEX ix_mails_last_attempt_at ON mail.mails (last_attempt_at);

CREATE INDEX ix_mails_member_id ON mail.mails (member_id);

CREATE INDEX ix_mails_reference_status ON mail.mails (reference, status);

INSERT INTO mail.migrations (migration_id, product_version)
VALUES ('20261221170007_Initial', '10.0.15');

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'accounts') THEN
        CREATE SCHEMA accounts;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS accounts.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'accounts') THEN
        CREATE SCHEMA accounts;
    END IF;
END $EF$;

CREATE TABLE accounts.allowances (
    key text NOT NULL,
    used integer NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT pk_allowances PRIMARY KEY (key)
);

CREATE TABLE accounts.lockouts (
    key text NOT NULL,
    failures integer NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT pk_lockouts PRIMARY KEY (key)
);

CREATE TABLE accounts.users (
    id uuid NOT NULL,
    email text NOT NULL,
    email_key text NOT NULL,
    is_confirmed boolean NOT NULL,
    is_disabled boolean NOT NULL,
    user_name text,
    user_name_key text,
    mobile text,
    mobile_key text,
    language text,
    password_hash text,
    totp_key text,
    totp_step bigint NOT NULL,
    recovery_code_hashes text[] NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT pk_users PRIMARY KEY (id)
);

CREATE TABLE accounts.api_tokens (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    token_hash text NOT NULL,
    name text,
    is_read_only boolean NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    CONSTRAINT pk_api_tokens PRIMARY KEY (id),
    CONSTRAINT fk_api_tokens_users_user_id FOREIGN KEY (user_id) REFERENCES accounts.users (id) ON DELETE CASCADE
);

CREATE TABLE accounts.identities (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    provider text NOT NULL,
    issuer text NOT NULL,
    subject text NOT NULL,
    email text,
    CONSTRAINT pk_identities PRIMARY KEY (id),
    CONSTRAINT fk_identities_users_user_id FOREIGN KEY (user_id) REFERENCES accounts.users (id) ON DELETE CASCADE
);

CREATE TABLE accounts.passkeys (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    name text NOT NULL,
    credential_id bytea NOT NULL,
    record text NOT NULL,
    added_at timestamp with time zone NOT NULL,
    CONSTRAINT pk_passkeys PRIMARY KEY (id),
    CONSTRAINT fk_passkeys_users_user_id FOREIGN KEY (user_id) REFERENCES accounts.users (id) ON DELETE CASCADE
);

CREATE TABLE accounts.sign_ins (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    token_hash text NOT NULL,
    device text,
    started_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    CONSTRAINT pk_sign_ins PRIMARY KEY (id),
    CONSTRAINT fk_sign_ins_users_user_id FOREIGN KEY (user_id) REFERENCES accounts.users (id) ON DELETE CASCADE
);

CREATE TABLE accounts.tickets (
    token_hash text NOT NULL,
    purpose text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    user_id uuid,
    email text,
    reference uuid,
    payload text,
    CONSTRAINT pk_tickets PRIMARY KEY (token_hash),
    CONSTRAINT fk_tickets_users_user_id FOREIGN KEY (user_id) REFERENCES accounts.users (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX ix_api_tokens_token_hash ON accounts.api_tokens (token_hash);

CREATE INDEX ix_api_tokens_user_id ON accounts.api_tokens (user_id);

CREATE UNIQUE INDEX ix_identities_issuer_subject ON accounts.identities (issuer, subject);

CREATE INDEX ix_identities_user_id ON accounts.identities (user_id);

CREATE UNIQUE INDEX ix_passkeys_credential_id ON accounts.passkeys (credential_id);

CREATE INDEX ix_passkeys_user_id ON accounts.passkeys (user_id);

CREATE UNIQUE INDEX ix_sign_ins_token_hash ON accounts.sign_ins (token_hash);

CREATE INDEX ix_sign_ins_user_id ON accounts.sign_ins (user_id);

CREATE INDEX ix_tickets_user_id ON accounts.tickets (user_id);

CREATE UNIQUE INDEX ix_users_email_key ON accounts.users (email_key);

CREATE UNIQUE INDEX ix_users_mobile_key ON accounts.users (mobile_key);

CREATE UNIQUE INDEX ix_users_user_name_key ON accounts.users (user_name_key);

INSERT INTO accounts.migrations (migration_id, product_version)
VALUES ('20261221173313_Initial', '10.0.15');

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'access') THEN
        CREATE SCHEMA access;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS access.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'access') THEN
        CREATE SCHEMA access;
    END IF;
END $EF$;

CREATE TABLE access.roles (
    id uuid NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    description text,
    permission_set_name text NOT NULL,
    is_default boolean NOT NULL,
    CONSTRAINT pk_roles PRIMARY KEY (id)
);

CREATE TABLE access.setup_links (
    token_hash text NOT NULL,
    CONSTRAINT pk_setup_links PRIMARY KEY (token_hash)
);

CREATE TABLE access.user_roles (
    user_id uuid NOT NULL,
    role_id uuid NOT NULL,
    CONSTRAINT pk_user_roles PRIMARY KEY (user_id),
    CONSTRAINT fk_user_roles_roles_role_id FOREIGN KEY (role_id) REFERENCES access.roles (id) ON DELETE RESTRICT
);

INSERT INTO access.roles (id, description, is_default, name, name_key, permission_set_name)
VALUES ('00000000-0000-7000-8000-000000000001', NULL, TRUE, 'Mitglied', 'mitglied', 'own_data');
INSERT INTO access.roles (id, description, is_default, name, name_key, permission_set_name)
VALUES ('00000000-0000-7000-8000-000000000002', NULL, FALSE, 'Vorstand', 'vorstand', 'read_only');
INSERT INTO access.roles (id, description, is_default, name, name_key, permission_set_name)
VALUES ('00000000-0000-7000-8000-000000000003', NULL, FALSE, 'Buchhaltung', 'buchhaltung', 'read_only');
INSERT INTO access.roles (id, description, is_default, name, name_key, permission_set_name)
VALUES ('00000000-0000-7000-8000-000000000004', NULL, FALSE, 'Kassenwart', 'kassenwart', 'normal_user');
INSERT INTO access.roles (id, description, is_default, name, name_key, permission_set_name)
VALUES ('00000000-0000-7000-8000-000000000005', NULL, FALSE, 'Admin', 'admin', 'admin');

CREATE UNIQUE INDEX ix_roles_is_default ON access.roles (is_default) WHERE is_default;

CREATE UNIQUE INDEX ix_roles_name_key ON access.roles (name_key);

CREATE INDEX ix_user_roles_role_id ON access.user_roles (role_id);

INSERT INTO access.migrations (migration_id, product_version)
VALUES ('20261221173318_Initial', '10.0.15');

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'membership') THEN
        CREATE SCHEMA membership;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS membership.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'membership') THEN
        CREATE SCHEMA membership;
    END IF;
END $EF$;

CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public;

CREATE TABLE membership.column_choices (
    user_id uuid NOT NULL,
    columns text NOT NULL,
    CONSTRAINT pk_column_choices PRIMARY KEY (user_id)
);

CREATE TABLE membership.custom_fields (
    id uuid NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    slug text NOT NULL,
    type text NOT NULL,
    description text,
    required boolean NOT NULL,
    show_in_overview boolean NOT NULL,
    staff_only boolean NOT NULL,
    meaning text,
    choices text[] NOT NULL,
    position integer NOT NULL,
    CONSTRAINT pk_custom_fields PRIMARY KEY (id)
);

CREATE TABLE membership.groups (
    id uuid NOT NULL,
    name text NOT NULL,
    name_key text NOT NULL,
    slug text NOT NULL,
    description text,
    position integer NOT NULL,
    CONSTRAINT pk_groups PRIMARY KEY (id)
);

CREATE TABLE membership.members (
    id uuid NOT NULL,
    member_number text COLLATE mila_reading_order NOT NULL,
    numeric_number bigint,
    first_name text COLLATE mila_reading_order,
    last_name text COLLATE mila_reading_order,
    email text COLLATE mila_reading_order,
    email_key text COLLATE "C",
    email_share uuid NOT NULL,
    street text COLLATE mila_reading_order,
    house_number text COLLATE mila_reading_order,
    postal_code text COLLATE mila_reading_order,
    city text COLLATE mila_reading_order,
    country text COLLATE mila_reading_order NOT NULL,
    join_date date,
    exit_date date,
    notes text COLLATE mila_reading_order,
    user_id uuid,
    version integer NOT NULL,
    CONSTRAINT pk_members PRIMARY KEY (id)
);

CREATE TABLE membership.saved_views (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    name text COLLATE mila_reading_order NOT NULL,
    url text NOT NULL,
    CONSTRAINT pk_saved_views PRIMARY KEY (id)
);

CREATE TABLE membership.search_entries (
    member_id uuid NOT NULL,
    staff_words tsvector NOT NULL,
    own_words tsvector,
    CONSTRAINT pk_search_entries PRIMARY KEY (member_id)
);

CREATE TABLE membership.search_words (
    word text COLLATE "C" NOT NULL,
    CONSTRAINT pk_search_words PRIMARY KEY (word)
);

CREATE TABLE membership.selections (
    id uuid NOT NULL,
    user_id uuid,
    member_ids uuid[] NOT NULL,
    list_url text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT pk_selections PRIMARY KEY (id)
);

CREATE TABLE membership.custom_values (
    member_id uuid NOT NULL,
    field_id uuid NOT NULL,
    text text COLLATE mila_reading_order NOT NULL,
    number bigint,
    CONSTRAINT pk_custom_values PRIMARY KEY (member_id, field_id),
    CONSTRAINT fk_custom_values_custom_fields_field_id FOREIGN KEY (field_id) REFERENCES membership.custom_fields (id) ON DELETE CASCADE,
    CONSTRAINT fk_custom_values_members_member_id FOREIGN KEY (member_id) REFERENCES membership.members (id) ON DELETE CASCADE
);

CREATE TABLE membership.group_links (
    member_id uuid NOT NULL,
    group_id uuid NOT NULL,
    CONSTRAINT pk_group_links PRIMARY KEY (member_id, group_id),
    CONSTRAINT fk_group_links_groups_group_id FOREIGN KEY (group_id) REFERENCES membership.groups (id) ON DELETE CASCADE,
    CONSTRAINT fk_group_links_members_member_id FOREIGN KEY (member_id) REFERENCES membership.members (id) ON DELETE CASCADE
);

CREATE TABLE membership.past_memberships (
    member_id uuid NOT NULL,
    exit_date date NOT NULL,
    join_date date,
    CONSTRAINT pk_past_memberships PRIMARY KEY (member_id, exit_date),
    CONSTRAINT fk_past_memberships_members_member_id FOREIGN KEY (member_id) REFERENCES membership.members (id) ON DELETE CASCADE
);

CREATE UNIQUE INDEX ix_custom_fields_meaning ON membership.custom_fields (meaning);

CREATE UNIQUE INDEX ix_custom_fields_name_key ON membership.custom_fields (name_key);

CREATE UNIQUE INDEX ix_custom_fields_slug ON membership.custom_fields (slug);

CREATE INDEX ix_custom_values_field_id_number_member_id ON membership.custom_values (field_id, number, member_id);

CREATE INDEX ix_group_links_group_id_member_id ON membership.group_links (group_id, member_id);

CREATE UNIQUE INDEX ix_groups_name_key ON membership.groups (name_key);

CREATE UNIQUE INDEX ix_groups_slug ON membership.groups (slug);

CREATE UNIQUE INDEX ix_members_email_key_email_share ON membership.members (email_key, email_share);

CREATE INDEX ix_members_first_name_last_name_id ON membership.members (first_name, last_name, id);

CREATE UNIQUE INDEX ix_members_member_number ON membership.members (member_number);

CREATE INDEX ix_members_numeric_number ON membership.members (numeric_number);

CREATE UNIQUE INDEX ix_members_user_id ON membership.members (user_id) WHERE user_id IS NOT NULL;

CREATE UNIQUE INDEX ix_saved_views_user_id_name ON membership.saved_views (user_id, name);

CREATE INDEX ix_search_entries_staff_words ON membership.search_entries USING gin (staff_words);

CREATE INDEX ix_search_words_word ON membership.search_words USING gin (word public.gin_trgm_ops);

INSERT INTO membership.migrations (migration_id, product_version)
VALUES ('20261221155955_Initial', '10.0.15');

CREATE TABLE membership.imports (
    id uuid NOT NULL,
    file_name text NOT NULL,
    started_by text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    attempt integer NOT NULL,
    seen_at timestamp with time zone NOT NULL,
    rows_done integer NOT NULL,
    row_count integer NOT NULL,
    options text NOT NULL,
    report text,
    created_fields uuid[] NOT NULL,
    created_groups uuid[] NOT NULL,
    left_alone text[] NOT NULL,
    CONSTRAINT pk_imports PRIMARY KEY (id)
);

CREATE TABLE membership.import_entries (
    import_id uuid NOT NULL,
    member_id uuid NOT NULL,
    before text,
    fingerprint bytea NOT NULL,
    CONSTRAINT pk_import_entries PRIMARY KEY (import_id, member_id),
    CONSTRAINT fk_import_entries_imports_import_id FOREIGN KEY (import_id) REFERENCES membership.imports (id) ON DELETE CASCADE,
    CONSTRAINT fk_import_entries_members_member_id FOREIGN KEY (member_id) REFERENCES membership.members (id) ON DELETE CASCADE
);

CREATE TABLE membership.import_files (
    import_id uuid NOT NULL,
    kind text NOT NULL,
    content bytea NOT NULL,
    CONSTRAINT pk_import_files PRIMARY KEY (import_id, kind),
    CONSTRAINT fk_import_files_imports_import_id FOREIGN KEY (import_id) REFERENCES membership.imports (id) ON DELETE CASCADE
);

CREATE INDEX ix_import_entries_member_id ON membership.import_entries (member_id);

INSERT INTO membership.migrations (migration_id, product_version)
VALUES ('20261221161938_AddImports', '10.0.15');

CREATE TABLE membership.join_requests (
    id uuid NOT NULL,
    name text NOT NULL,
    email text NOT NULL,
    mailbox text NOT NULL,
    answers jsonb NOT NULL,
    privacy_text text NOT NULL,
    language text NOT NULL,
    token_hash text NOT NULL,
    client_hash text,
    status text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    confirmed_at timestamp with time zone,
    decided_at timestamp with time zone,
    decided_by text,
    member_id uuid,
    CONSTRAINT pk_join_requests PRIMARY KEY (id),
    CONSTRAINT fk_join_requests_members_member_id FOREIGN KEY (member_id) REFERENCES membership.members (id) ON DELETE CASCADE
);

CREATE TABLE membership.mailings (
    id uuid NOT NULL,
    subject text NOT NULL,
    text text NOT NULL,
    language text NOT NULL,
    selected_ids uuid[],
    group_id uuid,
    sent_at timestamp with time zone,
    sent_by text,
    member_count integer NOT NULL,
    sharing_count integer NOT NULL,
    letter_ids uuid[] NOT NULL,
    CONSTRAINT pk_mailings PRIMARY KEY (id)
);

CREATE TABLE membership.mailing_files (
    id uuid NOT NULL,
    mailing_id uuid NOT NULL,
    name text NOT NULL,
    content_type text NOT NULL,
    size integer NOT NULL,
    content bytea NOT NULL,
    CONSTRAINT pk_mailing_files PRIMARY KEY (id),
    CONSTRAINT fk_mailing_files_mailings_mailing_id FOREIGN KEY (mailing_id) REFERENCES membership.mailings (id) ON DELETE CASCADE
);

CREATE INDEX ix_join_requests_created_at ON membership.join_requests (created_at);

CREATE INDEX ix_join_requests_member_id ON membership.join_requests (member_id);

CREATE UNIQUE INDEX ix_join_requests_token_hash ON membership.join_requests (token_hash);

CREATE INDEX ix_mailing_files_mailing_id ON membership.mailing_files (mailing_id);

INSERT INTO membership.migrations (migration_id, product_version)
VALUES ('20261221172045_AddJoiningAndMailings', '10.0.15');

CREATE INDEX ix_custom_values_text_start ON membership.custom_values (field_id, substring(text, 1, 100)) WHERE number IS NULL;

CREATE INDEX ix_members_city ON membership.members (city);

CREATE INDEX ix_members_exit_date ON membership.members (exit_date) WHERE exit_date IS NOT NULL;

CREATE INDEX ix_members_join_date ON membership.members (join_date);

CREATE INDEX ix_members_last_name ON membership.members (last_name);

CREATE INDEX ix_members_postal_code ON membership.members (postal_code);

INSERT INTO membership.migrations (migration_id, product_version)
VALUES ('20261223060326_IndexLists', '10.0.15');

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'fees') THEN
        CREATE SCHEMA fees;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS fees.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'fees') THEN
        CREATE SCHEMA fees;
    END IF;
END $EF$;

CREATE TABLE fees.accounts (
    member_id uuid NOT NULL,
    member_number text NOT NULL,
    member_name text COLLATE mila_reading_order NOT NULL,
    join_date date,
    exit_date date,
    fee_type_id uuid,
    interval text,
    schedule_dates date[] NOT NULL,
    schedule_type_ids uuid[] NOT NULL,
    fee_start date,
    fee_start_is_manual boolean NOT NULL,
    earlier_exit date,
    deleted_starts date[] NOT NULL,
    billed_until date,
    next_due date,
    credit numeric(12,2) NOT NULL,
    billing_failure text,
    CONSTRAINT pk_accounts PRIMARY KEY (member_id)
);

CREATE TABLE fees.cycles (
    id uuid NOT NULL,
    member_id uuid NOT NULL,
    fee_type_id uuid NOT NULL,
    cycle_start date NOT NULL,
    cycle_end date NOT NULL,
    amount numeric(12,2) NOT NULL,
    paid_amount numeric(12,2) NOT NULL,
    paid_on date,
    status text NOT NULL,
    notes text,
    is_touched boolean NOT NULL,
    reserved_for text,
    CONSTRAINT pk_cycles PRIMARY KEY (id)
);

CREATE TABLE fees.fee_types (
    id uuid NOT NULL,
    name text COLLATE mila_reading_order NOT NULL,
    name_key text NOT NULL,
    amount numeric(12,2) NOT NULL,
    interval text NOT NULL,
    description text,
    archived boolean NOT NULL,
    successor_age integer,
    successor_id uuid,
    CONSTRAINT pk_fee_types PRIMARY KEY (id)
);

CREATE TABLE fees.payments (
    id uuid NOT NULL,
    member_id uuid NOT NULL,
    receipt_id uuid NOT NULL,
    cycle_id uuid,
    cycle_start date,
    cycle_end date,
    amount numeric(12,2) NOT NULL,
    paid_on date NOT NULL,
    method text NOT NULL,
    note text,
    CONSTRAINT pk_payments PRIMARY KEY (id)
);

CREATE INDEX ix_accounts_fee_type_id ON fees.accounts (fee_type_id);

CREATE INDEX ix_accounts_next_due ON fees.accounts (next_due);

CREATE INDEX ix_cycles_cycle_end_status ON fees.cycles (cycle_end, status) INCLUDE (member_id, amount, paid_amount);

CREATE UNIQUE INDEX ix_cycles_member_id_cycle_start ON fees.cycles (member_id, cycle_start);

CREATE UNIQUE INDEX ix_fee_types_name_key ON fees.fee_types (name_key);

CREATE INDEX ix_payments_member_id ON fees.payments (member_id);

INSERT INTO fees.migrations (migration_id, product_version)
VALUES ('20261221164033_Initial', '10.0.15');

DROP INDEX fees.ix_cycles_cycle_end_status;

CREATE INDEX ix_cycles_cycle_end_status_member_id ON fees.cycles (cycle_end, status, member_id) INCLUDE (amount, paid_amount);

CREATE INDEX ix_cycles_member_id ON fees.cycles (member_id) WHERE is_touched;

CREATE INDEX ix_accounts_interval_member_id ON fees.accounts (interval, member_id);

INSERT INTO fees.migrations (migration_id, product_version)
VALUES ('20261223060335_IndexLists', '10.0.15');

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'payments') THEN
        CREATE SCHEMA payments;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS payments.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'payments') THEN
        CREATE SCHEMA payments;
    END IF;
END $EF$;

CREATE TABLE payments.bank_lines (
    id uuid NOT NULL,
    imported_at timestamp with time zone NOT NULL,
    booked_on date NOT NULL,
    amount numeric(16,2) NOT NULL,
    name text,
    purpose text,
    return_code text,
    status text NOT NULL,
    reason text NOT NULL,
    member_ids uuid[] NOT NULL,
    receipt_ids uuid[] NOT NULL,
    debit_ids uuid[] NOT NULL,
    CONSTRAINT pk_bank_lines PRIMARY KEY (id)
);

CREATE TABLE payments.debit_files (
    run_id uuid NOT NULL,
    content bytea NOT NULL,
    CONSTRAINT pk_debit_files PRIMARY KEY (run_id)
);

CREATE TABLE payments.debits (
    id uuid NOT NULL,
    run_id uuid NOT NULL,
    member_id uuid NOT NULL,
    mandate_id uuid NOT NULL,
    mandate_reference text NOT NULL,
    end_to_end_id text NOT NULL,
    amount numeric(16,2) NOT NULL,
    cycle_ids uuid[] NOT NULL,
    status text NOT NULL,
    receipt_id uuid,
    booked_on date,
    return_code text,
    charge numeric(16,2) NOT NULL,
    CONSTRAINT pk_debits PRIMARY KEY (id)
);

CREATE TABLE payments.known_entries (
    id uuid NOT NULL,
    fingerprint text NOT NULL,
    bank_reference text,
    CONSTRAINT pk_known_entries PRIMARY KEY (id)
);

CREATE TABLE payments.mandate_links (
    member_id uuid NOT NULL,
    mandate_id uuid NOT NULL,
    CONSTRAINT pk_mandate_links PRIMARY KEY (member_id)
);

CREATE TABLE payments.mandates (
    id uuid NOT NULL,
    reference text NOT NULL,
    reference_key text NOT NULL,
    iban text NOT NULL,
    bic text,
    account_holder text NOT NULL,
    signed_on date,
    revoked_on date,
    blocked_by text,
    last_used_on date,
    collected_from text,
    CONSTRAINT pk_mandates PRIMARY KEY (id)
);

CREATE TABLE payments.reminders (
    id uuid NOT NULL,
    batch_id uuid NOT NULL,
    member_id uuid NOT NULL,
    level integer NOT NULL,
    sent_on date NOT NULL,
    pay_by date NOT NULL,
    by_mail boolean NOT NULL,
    text text NOT NULL,
    cycle_ids uuid[] NOT NULL,
    periods text[] NOT NULL,
    amounts numeric[] NOT NULL,
    CONSTRAINT pk_reminders PRIMARY KEY (id)
);

CREATE TABLE payments.runs (
    id uuid NOT NULL,
    name text NOT NULL,
    collect_on date NOT NULL,
    created_at timestamp with time zone NOT NULL,
    notified_on date,
    CONSTRAINT pk_runs PRIMARY KEY (id)
);

CREATE INDEX ix_bank_lines_status ON payments.bank_lines (status);

CREATE UNIQUE INDEX ix_debits_end_to_end_id ON payments.debits (end_to_end_id);

CREATE INDEX ix_debits_member_id ON payments.debits (member_id);

CREATE INDEX ix_debits_run_id ON payments.debits (run_id);

CREATE INDEX ix_known_entries_fingerprint ON payments.known_entries (fingerprint);

CREATE INDEX ix_mandate_links_mandate_id ON payments.mandate_links (mandate_id);

CREATE INDEX ix_mandates_iban ON payments.mandates (iban);

CREATE UNIQUE INDEX ix_mandates_reference_key ON payments.mandates (reference_key);

CREATE INDEX ix_reminders_member_id ON payments.reminders (member_id);

INSERT INTO payments.migrations (migration_id, product_version)
VALUES ('20261221173620_Initial', '10.0.15');

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'accounting') THEN
        CREATE SCHEMA accounting;
    END IF;
END $EF$;
CREATE TABLE IF NOT EXISTS accounting.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL,
    CONSTRAINT pk_migrations PRIMARY KEY (migration_id)
);

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM pg_namespace WHERE nspname = 'accounting') THEN
        CREATE SCHEMA accounting;
    END IF;
END $EF$;

CREATE TABLE accounting.links (
    member_id uuid NOT NULL,
    email_key text,
    target text,
    contact_id text,
    revision integer NOT NULL,
    due_at timestamp with time zone,
    attempts integer NOT NULL,
    unanswered_create text,
    synced_at timestamp with time zone,
    fault text,
    fault_detail text,
    CONSTRAINT pk_links PRIMARY KEY (member_id)
);

CREATE TABLE accounting.pace (
    id integer GENERATED BY DEFAULT AS IDENTITY,
    recent timestamp with time zone[] NOT NULL,
    paused_until timestamp with time zone NOT NULL,
    CONSTRAINT pk_pace PRIMARY KEY (id)
);

CREATE INDEX ix_links_due_at ON accounting.links (due_at) WHERE due_at IS NOT NULL;

CREATE UNIQUE INDEX ix_links_target_contact_id ON accounting.links (target, contact_id) WHERE contact_id IS NOT NULL;

INSERT INTO accounting.migrations (migration_id, product_version)
VALUES ('20261221172755_Initial', '10.0.15');
