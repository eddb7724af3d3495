-- Alder & Finch, a wholesaler of tools and fittings. The company, its people and its customers are invented.

CREATE SCHEMA demo;
COMMENT ON SCHEMA demo IS 'Alder & Finch, an invented wholesaler of tools';
SET search_path = demo;

-- Comments a table, and each of its columns in their order.
CREATE PROCEDURE pg_temp.explain(target regclass, about text, VARIADIC columns text[]) LANGUAGE plpgsql AS $$
DECLARE
  field record;
BEGIN
  EXECUTE format('COMMENT ON TABLE %s IS %L', target, about);
  FOR field IN SELECT attname, attnum FROM pg_attribute WHERE attrelid = target AND attnum > 0 LOOP
    EXECUTE format('COMMENT ON COLUMN %s.%I IS %L', target, field.attname, columns[field.attnum]);
  END LOOP;
END $$;

CREATE TABLE departments (
  deptno char(3) PRIMARY KEY,
  deptname varchar(16) NOT NULL,
  city varchar(12) NOT NULL,
  budget decimal(9,2)
);
CALL pg_temp.explain('departments', 'Departments', 'Department number', 'Department name', 'City', 'Yearly budget');
INSERT INTO departments VALUES
  ('A10', 'Management', 'Vienna', 310000),
  ('B20', 'Accounts', 'Vienna', 185000),
  ('C30', 'Sales', 'Prague', 640000),
  ('D40', 'Purchasing', 'Prague', 150000),
  ('E50', 'Warehouse', 'Brno', 295000),
  ('F60', 'Training', 'Brno', NULL);

CREATE TABLE staff (
  empno smallint PRIMARY KEY,
  name varchar(20) NOT NULL,
  deptno char(3) NOT NULL REFERENCES departments,
  job varchar(12) NOT NULL,
  hired date NOT NULL,
  salary decimal(9,2) NOT NULL,
  bonus decimal(7,2)
);
CALL pg_temp.explain('staff', 'Employees',
  'Employee number', 'Name', 'Department number', 'Job', 'Date hired', 'Yearly salary', 'Yearly bonus; null if none');
INSERT INTO staff VALUES
  (101, 'Miriam Alder', 'A10', 'Director', '1998-03-02', 112000, 14000),
  (102, 'Tobias Finch', 'A10', 'Director', '1998-03-02', 108500, 14000),
  (103, 'Zoë Lambert', 'A10', 'Assistant', '2019-09-16', 41200, NULL),
  (201, 'Günther Weiß', 'B20', 'Manager', '2004-11-01', 71800, 5200),
  (202, 'Aoife O''Rourke', 'B20', 'Accountant', '2015-04-13', 52400, 1800),
  (203, 'Paweł Zając', 'B20', 'Clerk', '2023-02-06', 34900, NULL),
  (301, 'Helen Okafor', 'C30', 'Manager', '2007-06-18', 78300, 9100),
  (302, 'Ingrid Sjöberg', 'C30', 'Seller', '2011-01-10', 51600, 7450),
  (303, 'Mikkel Sørensen', 'C30', 'Seller', '2020-08-03', 44750, 4300),
  (304, 'Jana Dvořáková', 'C30', 'Seller', '2009-10-05', 53100, 8120.5),
  (305, 'Олена Коваль', 'C30', 'Seller', '2022-05-23', 43200, 3875),
  (306, 'Νίκος Παππάς', 'C30', 'Seller', '2017-03-20', 47900, 5060),
  (307, 'Lucía Ibáñez', 'C30', 'Seller', '2014-07-07', 49850, 6240),
  (308, 'Émile Rousseau', 'C30', 'Seller', '2012-12-03', 50700, 6915.25),
  (309, 'Priya Nair', 'C30', 'Seller', '2024-09-02', 41500, NULL),
  (401, 'Karel Šťastný', 'D40', 'Manager', '2002-02-11', 68400, 4700),
  (402, 'Ayşe Yılmaz', 'D40', 'Buyer', '2018-11-12', 46300, 2100),
  (501, 'Bence Kővári', 'E50', 'Manager', '2006-05-15', 59200, 3900),
  (502, 'Tomáš Růžička', 'E50', 'Storekeeper', '2013-08-26', 35600, 950),
  (503, 'Димитър Илиев', 'E50', 'Storekeeper', '2021-01-18', 32800, 950),
  (504, 'Sam Whitlock', 'E50', 'Driver', '2016-06-06', 33450, NULL),
  (505, 'Nguyễn Thị Mai', 'E50', 'Clerk', '2024-03-11', 31200, NULL);

CREATE TABLE customers (
  custno decimal(5,0) PRIMARY KEY,
  name varchar(24) NOT NULL,
  city varchar(12) NOT NULL,
  country char(2) NOT NULL,
  region varchar(6) NOT NULL,
  seller smallint NOT NULL REFERENCES staff,
  credit decimal(9,2),
  since decimal(7,0) NOT NULL
);
CALL pg_temp.explain('customers', 'Customers',
  'Customer number', 'Name', 'City', 'Country code', 'Sales region', 'Employee number of the seller',
  'Credit limit; null if the customer pays in advance', 'Customer since (CYYMMDD)');
INSERT INTO customers VALUES
  (1010, 'Björkviks Järnhandel', 'Uppsala', 'SE', 'North', 302, 40000, 990412),
  (1020, 'Fjellrev Verktøy', 'Bergen', 'NO', 'North', 302, 25000, 1060918),
  (1030, 'Kuusiranta Työkalut', 'Tampere', 'FI', 'North', 302, 15000, 1150202),
  (1040, 'Havørn Byggemarked', 'Aarhus', 'DK', 'North', 303, 30000, 1110530),
  (1050, 'Lundhøj & Søn', 'Odense', 'DK', 'North', 303, NULL, 1230814),
  (2010, 'Železářství U Čápa', 'Olomouc', 'CZ', 'East', 304, 45000, 980615),
  (2020, 'Kováč a dcéry', 'Žilina', 'SK', 'East', 304, 20000, 1031110),
  (2030, 'Narzędzia Żuraw', 'Łódź', 'PL', 'East', 304, 28000, 1120423),
  (2040, 'Майстерня Лелека', 'Львів', 'UA', 'East', 305, 12000, 1220905),
  (2050, 'Железария Бухал', 'Пловдив', 'BG', 'East', 305, NULL, 1240129),
  (3010, 'Εργαλεία Γλάρος', 'Πάτρα', 'GR', 'South', 306, 22000, 1170710),
  (3020, 'Ferramenta Airone', 'Verona', 'IT', 'South', 306, 35000, 1000229),
  (3030, 'Ferretería La Cigüeña', 'Málaga', 'ES', 'South', 307, 32000, 1081006),
  (3040, 'Ferragens Gaivão', 'Évora', 'PT', 'South', 307, 10000, 1190318),
  (4010, 'Quincaillerie du Héron', 'Nîmes', 'FR', 'West', 308, 50000, 991122),
  (4020, 'Atelier Mésange', 'Liège', 'BE', 'West', 308, 18000, 1130603),
  (4030, 'Zaunkönig Werkzeuge', 'Münster', 'DE', 'West', 308, 42000, 1050117),
  (4040, 'Wren & Daughters', 'Leeds', 'GB', 'West', 309, 26000, 1210412),
  (4050, 'O''Dunlin Hardware', 'Galway', 'IE', 'West', 309, NULL, 1241007);

CREATE TABLE items (
  itemno char(5) PRIMARY KEY,
  title varchar(24) NOT NULL,
  category varchar(11) NOT NULL,
  price decimal(7,2) NOT NULL,
  cost decimal(7,2) NOT NULL
);
CALL pg_temp.explain('items', 'Goods for sale',
  'Item number', 'Description', 'Category', 'List price in euros', 'Purchase cost in euros');
INSERT INTO items VALUES
  ('F0110', 'Wood screws 4×40, 500', 'Fasteners', 11.90, 6.85),
  ('F0120', 'Hex bolts M8, 100', 'Fasteners', 14.50, 8.70),
  ('F0130', 'Wall plugs 8 mm, 200', 'Fasteners', 6.25, 3.10),
  ('F0140', 'Brass hinge, pair', 'Fasteners', 7.80, 4.45),
  ('H0210', 'Claw hammer 450 g', 'Hand tools', 18.40, 11.20),
  ('H0220', 'Chisel set, 6 pieces', 'Hand tools', 64.00, 39.50),
  ('H0230', 'Spirit level 80 cm', 'Hand tools', 27.95, 16.30),
  ('H0240', 'Tenon saw 300 mm', 'Hand tools', 32.50, 20.15),
  ('H0250', 'Block plane', 'Hand tools', 58.75, 37.90),
  ('P0310', 'Cordless drill 18 V', 'Power tools', 149.00, 104.00),
  ('P0320', 'Orbital sander', 'Power tools', 89.90, 61.40),
  ('P0330', 'Mitre saw 254 mm', 'Power tools', 379.00, 281.00),
  ('P0340', 'Plunge router', 'Power tools', 214.50, 152.75),
  ('S0410', 'Safety glasses', 'Safety', 8.60, 3.95),
  ('S0420', 'Work gloves, 12 pairs', 'Safety', 23.40, 13.80),
  ('S0430', 'Ear defenders', 'Safety', 19.95, 10.60),
  ('W0510', 'Wood glue 750 ml', 'Workshop', 9.35, 5.05),
  ('W0520', 'Sandpaper P120, 50', 'Workshop', 16.20, 8.90),
  ('W0530', 'Bench vice 125 mm', 'Workshop', 96.00, 63.25),
  ('W0540', 'Beech workbench', 'Workshop', 645.00, 455.00);
