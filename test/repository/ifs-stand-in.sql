-- Stand-ins for IBM's IFS services, with their parameters, defaults and ways of failing. A table is the file system.
CREATE TABLE ifs (
  path text NOT NULL, type text NOT NULL DEFAULT '*STMF', data bytea NOT NULL DEFAULT '',
  changed timestamp(0) NOT NULL DEFAULT date_trunc('second', clock_timestamp()),
  unlisted boolean NOT NULL DEFAULT false, denied boolean NOT NULL DEFAULT false
);
CREATE UNIQUE INDEX ON ifs (lower(path));
CREATE FUNCTION parent(path text) RETURNS text IMMUTABLE RETURN lower(regexp_replace(path, '/[^/]*$', ''));
CREATE INDEX ON ifs (parent(path));
CREATE TABLE services_info (service_name text);
INSERT INTO services_info VALUES ('IFS_OBJECT_STATISTICS'), ('IFS_READ_BINARY'), ('IFS_WRITE_BINARY'), ('IFS_RENAME'), ('IFS_UNLINK');

CREATE FUNCTION has_parent(p text) RETURNS boolean
RETURN parent(p) = '' OR EXISTS (SELECT FROM ifs WHERE lower(path) = parent(p) AND type = '*DIR');

-- The object itself is a row, and one without *OBJMGT authority is left out.
CREATE FUNCTION ifs_object_statistics(start_path_name text, subtree_directories text DEFAULT 'YES')
RETURNS TABLE (path_name text, object_type text, data_size bigint, data_change_timestamp timestamp, object_change_timestamp timestamp)
LANGUAGE sql AS $$
  SELECT path, type, length(data)::bigint, changed, changed FROM ifs
  WHERE NOT unlisted AND (lower(path) = lower(start_path_name) OR parent(path) = lower(start_path_name)
    OR subtree_directories = 'YES' AND starts_with(lower(path), lower(start_path_name) || '/'))
  ORDER BY length(path) $$;

-- By default a failure is only a warning, so a missing file looks empty. An empty file gives no row.
CREATE FUNCTION ifs_read_binary(path_name text, maximum_line_length int DEFAULT 2147483647,
  end_of_line text DEFAULT 'NONE', ignore_errors text DEFAULT 'YES')
RETURNS TABLE (line_number int, line bytea) LANGUAGE plpgsql AS $$
DECLARE f ifs;
BEGIN
  IF end_of_line <> 'NONE' THEN RAISE 'SQL0443 END_OF_LINE must be NONE'; END IF;
  SELECT * INTO f FROM ifs WHERE lower(path) = lower(path_name) AND type = '*STMF';
  IF f.path IS NULL OR f.denied THEN
    IF ignore_errors = 'YES' THEN RETURN; END IF;
    RAISE '%', CASE WHEN f.denied THEN 'CPFA09C Not authorized to object.' ELSE 'CPFA0A9 Object not found.' END;
  END IF;
  RETURN QUERY SELECT 1, f.data WHERE length(f.data) > 0;
END $$;

CREATE PROCEDURE ifs_write_binary(path_name text, line bytea, file_ccsid int DEFAULT 0,
  overwrite text DEFAULT 'APPEND', end_of_line text DEFAULT 'NONE') LANGUAGE plpgsql AS $$
BEGIN
  IF file_ccsid <> 1208 THEN RAISE 'the file would get the wrong CCSID'; END IF;
  IF NOT has_parent(path_name) THEN RAISE 'CPFA0A9 Object not found.'; END IF;
  IF overwrite = 'NONE' AND EXISTS (SELECT FROM ifs WHERE lower(path) = lower(path_name)) THEN
    RAISE 'CPFA0A0 Object already exists.';
  END IF;
  INSERT INTO ifs (path, data) VALUES (path_name, line) ON CONFLICT (lower(path))
  DO UPDATE SET data = CASE overwrite WHEN 'APPEND' THEN ifs.data || line ELSE line END, changed = DEFAULT;
END $$;

-- These two return an errno, and raise nothing.
CREATE FUNCTION ifs_rename(from_object text, to_object text, replace text DEFAULT 'NO') RETURNS int LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM ifs WHERE lower(path) = lower(from_object) FOR UPDATE;
  IF NOT FOUND OR NOT has_parent(to_object) THEN RETURN 3025; END IF;
  IF EXISTS (SELECT FROM ifs WHERE lower(path) = lower(to_object) AND denied) THEN RETURN 3401; END IF;
  IF replace = 'YES' THEN DELETE FROM ifs WHERE lower(path) = lower(to_object); END IF;
  UPDATE ifs SET path = to_object WHERE lower(path) = lower(from_object);
  RETURN 0;
EXCEPTION WHEN unique_violation THEN RETURN 3457;
END $$;

CREATE FUNCTION ifs_unlink(path_name text) RETURNS int LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM ifs WHERE lower(path) = lower(path_name) AND type <> '*DIR';
  RETURN CASE WHEN FOUND THEN 0 ELSE 3025 END;
END $$;

-- A command that fails raises. Neither RNM nor MOV replaces, and RNM takes a bare new name.
CREATE PROCEDURE qcmdexc(command text) LANGUAGE plpgsql AS $$
DECLARE
  parts text[] := regexp_match(command, $r$^QSYS/(\w+) (\w+)\('((?:[^']|'')*)'\)(?: (\w+)\('((?:[^']|'')*)'\))?\Z$r$);
  form text := concat_ws(' ', parts[1], parts[2], parts[4]);
  one text := replace(parts[3], '''''', '''');
  two text := replace(parts[5], '''''', '''');
  errno int;
BEGIN
  IF form = 'CRTDIR DIR' THEN
    INSERT INTO ifs (path, type) SELECT one, '*DIR' WHERE has_parent(one) ON CONFLICT DO NOTHING;
    errno := CASE WHEN FOUND THEN 0 WHEN has_parent(one) THEN 3457 ELSE 3025 END;
  ELSIF form = 'RMVLNK OBJLNK' THEN errno := ifs_unlink(one);
  ELSIF form = 'MOV OBJ TOOBJ' THEN errno := ifs_rename(one, two);
  ELSIF form = 'RNM OBJ NEWOBJ' AND strpos(two, '/') = 0 THEN errno := ifs_rename(one, regexp_replace(one, '[^/]*$', '') || two);
  ELSE RAISE 'CPF0006 Errors occurred in command.';
  END IF;
  IF errno <> 0 THEN RAISE 'SQL0443 %', CASE errno WHEN 3457 THEN 'CPFA0A0' WHEN 3401 THEN 'CPFA09C' ELSE 'CPFA0A9' END; END IF;
END $$;
