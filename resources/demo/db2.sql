-- The part of Db2 for i that PostgreSQL can be taught. The rest is rewritten in src/database/demo/db2.
-- An existing demo folder keeps what it was made with, so a change here raises DATA_FORMAT.

DROP SCHEMA public;
CREATE SCHEMA qgpl;
CREATE SCHEMA sysibm;
CREATE SCHEMA sysfun;
COMMENT ON SCHEMA qgpl IS 'General purpose library';

CREATE VIEW sysibm.sysdummy1 AS SELECT CAST('Y' AS char(1)) AS ibmreqd;
COMMENT ON VIEW sysibm.sysdummy1 IS 'One row, for a query that needs no table';

SET search_path = sysfun;

-- Null stands for the library list. SYSFUN comes before pg_catalog, so that its operators win.
CREATE PROCEDURE set_schema(library text) LANGUAGE plpgsql AS $$
DECLARE
  name text := quote_ident(CASE WHEN library = upper(library) THEN lower(library) ELSE library END);
BEGIN
  IF library = 'QTEMP' THEN
    name := 'pg_temp';
  ELSIF library IS NOT NULL AND to_regnamespace(name) IS NULL THEN
    RAISE invalid_schema_name USING MESSAGE = format('library %s does not exist', library);
  END IF;
  PERFORM set_config('search_path', coalesce(name, 'qgpl, demo') || ', sysfun, pg_catalog', false);
END $$;

-- What DECIMAL() and INT() start from. Each integer type is named, or it would come by way of a float.
CREATE FUNCTION number(x smallint) RETURNS numeric IMMUTABLE RETURN x;
CREATE FUNCTION number(x integer) RETURNS numeric IMMUTABLE RETURN x;
CREATE FUNCTION number(x bigint) RETURNS numeric IMMUTABLE RETURN x;
CREATE FUNCTION number(x numeric) RETURNS numeric IMMUTABLE RETURN x;
CREATE FUNCTION number(x float8) RETURNS numeric IMMUTABLE RETURN x::text::numeric;
CREATE FUNCTION number(x text) RETURNS numeric IMMUTABLE RETURN x::numeric;
CREATE FUNCTION number(x date) RETURNS numeric IMMUTABLE RETURN to_char(x, 'YYYYMMDD')::numeric;
CREATE FUNCTION number(x time) RETURNS numeric IMMUTABLE RETURN to_char(x, 'HH24MISS')::numeric;

-- PostgreSQL tells a function its argument's precision in one place only: the complaint about a row of the wrong type.
CREATE TYPE wrong_row AS (field point);
CREATE FUNCTION as_wrong_row(r record) RETURNS wrong_row LANGUAGE plpgsql AS 'BEGIN RETURN r; END';
CREATE FUNCTION digits(r record) RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$
DECLARE
  complaint text;
  width integer;
BEGIN
  BEGIN
    PERFORM sysfun.as_wrong_row(r);
  EXCEPTION WHEN datatype_mismatch THEN
    GET STACKED DIAGNOSTICS complaint = PG_EXCEPTION_DETAIL;
  END;
  width := CASE substring(complaint FROM 'type (\w+)')
    WHEN 'smallint' THEN 5 WHEN 'integer' THEN 10 WHEN 'bigint' THEN 19
    ELSE substring(complaint FROM 'numeric\((\d+)')::integer END;
  IF width IS NULL THEN
    RAISE feature_not_supported USING
      MESSAGE = 'in the demo database DIGITS needs a number of known precision, such as DIGITS(DECIMAL(x, 9, 0))';
  END IF;
  RETURN right(repeat('0', width) || translate(to_jsonb(r) ->> 'f1', '-.', ''), width);
END $$;

-- Db2 writes 2026-03-01-14.30.00, 20260301143000 and 14.30.00, and numbers the days from 0001-01-01.
CREATE FUNCTION timestamp_of(x timestamp) RETURNS timestamp IMMUTABLE RETURN x;
CREATE FUNCTION timestamp_of(x text) RETURNS timestamp IMMUTABLE RETURN regexp_replace(
  trim(x), '^(\d{4})-?(\d\d)-?(\d\d)[- ]?(\d\d)\.?(\d\d)\.?(\d\d)', '\1-\2-\3 \4:\5:\6')::timestamp;
CREATE FUNCTION time_of(x time) RETURNS time IMMUTABLE RETURN x;
CREATE FUNCTION time_of(x timestamp) RETURNS time IMMUTABLE RETURN date_trunc('second', x)::time;
CREATE FUNCTION time_of(x text) RETURNS time IMMUTABLE
  RETURN CASE WHEN length(trim(x)) > 11 THEN time_of(timestamp_of(x)) ELSE replace(x, '.', ':')::time END;
CREATE FUNCTION timestamp_of(x date, y time) RETURNS timestamp IMMUTABLE RETURN x + y;
CREATE FUNCTION date_of(x timestamp) RETURNS date IMMUTABLE RETURN x::date;
CREATE FUNCTION date_of(x text) RETURNS date IMMUTABLE RETURN CASE
  WHEN trim(x) ~ '^\d{7}$' THEN to_date(trim(x), 'YYYYDDD')
  WHEN trim(x) ~ '^\d\d?\.\d\d?\.\d{4}$' THEN to_date(trim(x), 'DD.MM.YYYY')
  ELSE timestamp_of(x)::date END;
CREATE FUNCTION date_of(x numeric) RETURNS date IMMUTABLE RETURN DATE '0001-01-01' + (trunc(x)::integer - 1);

-- The parts of a date, a timestamp, or a text that spells one.
DO $$
DECLARE
  part record;
BEGIN
  FOR part IN SELECT * FROM (VALUES
    ('year', 'extract(year FROM x)'),
    ('quarter', 'extract(quarter FROM x)'),
    ('month', 'extract(month FROM x)'),
    ('day', 'extract(day FROM x)'),
    ('dayofmonth', 'extract(day FROM x)'),
    ('dayofyear', 'extract(doy FROM x)'),
    ('dayofweek', 'extract(dow FROM x) + 1'),
    ('dayofweek_iso', 'extract(isodow FROM x)'),
    ('week', 'div(extract(doy FROM x) + extract(dow FROM date_trunc(''year'', x)) - 1, 7) + 1'),
    ('week_iso', 'extract(week FROM x)'),
    ('days', 'x::date - DATE ''0001-01-01'' + 1'),
    ('microsecond', 'extract(microseconds FROM x) % 1000000')) AS parts (name, formula)
  LOOP
    EXECUTE format('CREATE FUNCTION %I(x timestamp) RETURNS integer IMMUTABLE RETURN %s', part.name, part.formula);
    EXECUTE format('CREATE FUNCTION %1$I(x text) RETURNS integer IMMUTABLE RETURN %1$I(timestamp_of(x))', part.name);
  END LOOP;
  FOR part IN SELECT unnest(ARRAY['hour', 'minute', 'second']) AS name LOOP
    EXECUTE format('CREATE FUNCTION %1$I(x time) RETURNS integer IMMUTABLE RETURN trunc(extract(%1$s FROM x))', part.name);
    EXECUTE format('CREATE FUNCTION %1$I(x timestamp) RETURNS integer IMMUTABLE RETURN %1$I(x::time)', part.name);
    EXECUTE format('CREATE FUNCTION %1$I(x text) RETURNS integer IMMUTABLE RETURN %1$I(time_of(x))', part.name);
  END LOOP;
END $$;

CREATE FUNCTION dayname(x timestamp) RETURNS text IMMUTABLE RETURN to_char(x, 'FMDay');
CREATE FUNCTION monthname(x timestamp) RETURNS text IMMUTABLE RETURN to_char(x, 'FMMonth');
CREATE FUNCTION last_day(x timestamp) RETURNS date IMMUTABLE
  RETURN (date_trunc('month', x) + INTERVAL '1 month - 1 day')::date;
CREATE FUNCTION curdate() RETURNS date STABLE RETURN current_date;
CREATE FUNCTION curtime() RETURNS time STABLE RETURN time_of(localtimestamp);
CREATE FUNCTION now() RETURNS timestamp STABLE RETURN localtimestamp;
CREATE FUNCTION locate(part text, whole text) RETURNS integer IMMUTABLE RETURN strpos(whole, part);
CREATE FUNCTION strip(x text) RETURNS text IMMUTABLE RETURN trim(x);

-- A labelled duration, such as 3 DAYS, keeps the type of what it is added to.
CREATE TYPE labelled AS (span interval);
CREATE FUNCTION duration(amount numeric, unit interval) RETURNS labelled IMMUTABLE
  RETURN ROW(unit * CASE WHEN unit = INTERVAL '1 second' THEN amount ELSE trunc(amount) END)::labelled;
DO $$
DECLARE
  kind text;
BEGIN
  FOREACH kind IN ARRAY ARRAY['date', 'time', 'timestamp'] LOOP
    EXECUTE format('
      CREATE FUNCTION later(x %1$s, y labelled) RETURNS %1$s IMMUTABLE RETURN (x + (y).span)::%1$s;
      CREATE FUNCTION earlier(x %1$s, y labelled) RETURNS %1$s IMMUTABLE RETURN (x - (y).span)::%1$s;
      CREATE OPERATOR + (LEFTARG = %1$s, RIGHTARG = labelled, FUNCTION = later);
      CREATE OPERATOR - (LEFTARG = %1$s, RIGHTARG = labelled, FUNCTION = earlier)', kind);
  END LOOP;
END $$;

-- One date less another is the number yyyymmdd, whose parts YEAR, MONTH and DAY give.
CREATE FUNCTION year(x numeric) RETURNS integer IMMUTABLE RETURN div(x, 10000);
CREATE FUNCTION month(x numeric) RETURNS integer IMMUTABLE RETURN div(x, 100) % 100;
CREATE FUNCTION day(x numeric) RETURNS integer IMMUTABLE RETURN trunc(x) % 100;
CREATE FUNCTION date_duration(x date, y date) RETURNS numeric IMMUTABLE RETURN (
  SELECT extract(year FROM span) * 10000 + extract(month FROM span) * 100 + extract(day FROM span)
  FROM age(x::timestamp, y::timestamp) AS span);
CREATE OPERATOR - (LEFTARG = date, RIGHTARG = date, FUNCTION = date_duration);

-- A CHAR keeps its padding when it is joined to another text.
CREATE FUNCTION joined(x bpchar, y bpchar) RETURNS bpchar IMMUTABLE STRICT RETURN concat(x, y);
CREATE FUNCTION joined(x bpchar, y text) RETURNS bpchar IMMUTABLE STRICT RETURN concat(x, y);
CREATE FUNCTION joined(x text, y bpchar) RETURNS bpchar IMMUTABLE STRICT RETURN concat(x, y);
CREATE OPERATOR || (LEFTARG = bpchar, RIGHTARG = bpchar, FUNCTION = joined);
CREATE OPERATOR || (LEFTARG = bpchar, RIGHTARG = text, FUNCTION = joined);
CREATE OPERATOR || (LEFTARG = text, RIGHTARG = bpchar, FUNCTION = joined);
