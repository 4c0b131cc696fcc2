using Microsoft.EntityFrameworkCore.Migrations;

namespace Sbm.Jobs.Storage.Migrations;

/// <summary>Names and tags with their indexes, the names of groups, and what a stream of all an owner's jobs needs.</summary>
internal sealed partial class NamesTagsAndEvents : Migration
{
    protected override void Up(MigrationBuilder migrationBuilder) => migrationBuilder.Sql("""
        ALTER TABLE networks ADD tags text[] NOT NULL DEFAULT '{}';
        ALTER TABLE jobs ADD tags text[] NOT NULL DEFAULT '{}', ADD name text, ADD release text, ADD ending bigint;
        CREATE INDEX ix_networks_owner_name_id ON networks (owner, name, id);
        CREATE INDEX ix_networks_tags ON networks USING gin (tags);
        CREATE INDEX ix_jobs_owner_ending ON jobs (owner, ending);
        CREATE INDEX ix_jobs_owner_kind_id ON jobs (owner, kind, id);
        CREATE INDEX ix_jobs_owner_name_id ON jobs (owner, name, id);
        CREATE INDEX ix_jobs_owner_status_id ON jobs (owner, status, id);
        CREATE INDEX ix_jobs_tags ON jobs USING gin (tags);

        CREATE TABLE group_names (
            job_id uuid NOT NULL CONSTRAINT fk_group_names_jobs_job_id REFERENCES jobs ON DELETE CASCADE,
            division text NOT NULL,
            number integer NOT NULL,
            name text NOT NULL,
            CONSTRAINT pk_group_names PRIMARY KEY (job_id, division, number));

        -- The lock lasts until the commit, so a reader who has seen one of an owner's numbers has seen all before it.
        CREATE SEQUENCE job_endings;
        CREATE FUNCTION number_ending() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            PERFORM pg_advisory_xact_lock(hashtext('sbm ending'), hashtext(NEW.owner));
            NEW.ending := nextval('job_endings');
            RETURN NEW;
        END $$;
        CREATE TRIGGER job_ended BEFORE UPDATE OF finished_at ON jobs
        FOR EACH ROW WHEN (OLD.finished_at IS NULL AND NEW.finished_at IS NOT NULL AND NEW.parent_id IS NULL) EXECUTE FUNCTION number_ending();

        -- On a new channel, since an earlier release in another schema could not read the owner.
        CREATE OR REPLACE FUNCTION notify_job_changed() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            PERFORM pg_notify('sbm_job_of_owner', concat(coalesce(NEW.id, OLD.id), ' ', coalesce(NEW.owner, OLD.owner)));
            RETURN NULL;
        END $$;
        CREATE TRIGGER job_added AFTER INSERT ON jobs FOR EACH ROW EXECUTE FUNCTION notify_job_changed();
        """);
}
